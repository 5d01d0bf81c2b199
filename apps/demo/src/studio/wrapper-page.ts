import type { State } from '@grid/observe/state';

/** JSON that cannot end the script element that it stands in, whatever text it holds. */
const inScript = (value: unknown): string => JSON.stringify(value, null, 2).replaceAll('<', '\\u003c');

/**
 * A page that launches the workbench at `url` with a state. A page on a disk has no origin for the workbench to
 * trust, so it passes the state as the name of its iframe and uses no remote control.
 */
export function wrapperPage(url: string, state: State): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="color-scheme" content="light dark" />
    <link rel="icon" href="data:," />
    <title>Terrain workbench</title>
    <style>
      iframe { position: fixed; inset: 0; width: 100%; height: 100%; border: 0; }
    </style>
  </head>
  <body>
    <script>
// Where the workbench is served, and what differs from a fresh one. Both may be edited.
const url = ${inScript(url)};
const state = ${inScript(state)};

const frame = document.createElement('iframe');
frame.title = document.title;
frame.name = JSON.stringify(state);
frame.src = url;
document.body.append(frame);
    </script>
  </body>
</html>
`;
}
