name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # Debian, since `.ci/run` installs Chromium with apt-get.
    container: node:20-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      # The corpus is other people's data, so it lives in a repository of its own. CONTRIBUTING.md has the set-up.
      - uses: actions/checkout@v4
        with:
          repository: ${{ vars.GRID_CORPUS_REPOSITORY }}
          path: .corpus
      - run: mv .corpus "$RUNNER_TEMP/corpus" && git config --global --add safe.directory '*'
      - run: GRID_CORPUS="$RUNNER_TEMP/corpus" bash .ci/run
