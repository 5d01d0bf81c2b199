packages:
  - packages/*
  - apps/*
  - tooling

# Without this, an install that has no terminal to ask on can abort.
confirmModulesPurge: false

catalog:
  fast-check: 4.11.1
  playwright-core: 1.66.1
  vite: 8.4.4
  vitest: 4.1.12

# Nothing here needs an install script: esbuild ships its binary, and only a benchmark peer lists skia-canvas.
ignoredBuiltDependencies:
  - esbuild
  - skia-canvas
