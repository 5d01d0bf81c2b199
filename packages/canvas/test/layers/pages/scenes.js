import { CanvasLayer, GridLayer, Group, PathLayer, TextLayer } from '@grid/canvas/layers';
import { contourBands, contourLabels, contours, worldToCells } from '@grid/canvas/vector';
import { fractalNoise, Grid, hillshade } from '@grid/core';

export const SIZE = { width: 360, height: 240 };

const rectangle = (x, y, width, height) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];
const patch = (x, y, width, height, options) =>
  new PathLayer({ shape: [rectangle(x, y, width, height)], ...options });
const paper = () => patch(0, 0, 360, 240, { fill: '#ece5d0' });

function terrain() {
  const grid = fractalNoise({ width: 120, height: 80, max: 900, scale: 60, seed: 4 });
  for (let y = 50; y < 62; y++) for (let x = 20; x < 36; x++) grid.set(x, y, NaN);
  return grid;
}

function relief() {
  const grid = terrain();
  const bounds = { minX: 500_000, minY: 5_200_000, maxX: 500_012, maxY: 5_200_008 };
  const labels = contourLabels(contours(grid, { interval: 100 }), { length: 8 });
  return new Group(
    [
      paper(),
      new GridLayer({ grid, colorMap: 'terrain', shade: hillshade(grid, { cellSize: 30 }) }),
      new PathLayer({
        shape: contours(grid, { interval: 50, bounds }),
        projection: worldToCells({ ...grid, bounds }),
        stroke: '#432',
        strokeWidth: 0.3,
        opacity: 0.8,
      }),
      ...labels.map(
        ({ level, ...transform }) =>
          new TextLayer({
            text: `${level}`,
            transform,
            fontSize: 3.5,
            align: 'center',
            baseline: 'middle',
            halo: 'white',
          }),
      ),
    ],
    { transform: { scale: 3 } },
  );
}

function bands() {
  const layers = contourBands(terrain(), { interval: 100 }).features.map(
    (shape, i) =>
      new PathLayer({ shape, fill: `hsl(${220 - 30 * i} 60% 55%)`, stroke: 'white', strokeWidth: 0.3 }),
  );
  return new Group([paper(), new Group(layers, { transform: [3, 0, 0, 3, 0, 0] })]);
}

function blends() {
  const modes =
    'normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion hue saturation color luminosity erase mask atop add';
  const tiles = modes.split(' ').map(
    (blendMode, i) =>
      new Group(
        [
          patch(4, 4, 44, 36, { fill: '#d63' }),
          patch(20, 16, 44, 36, {
            fill: '#38c',
            stroke: [20, 200, 90],
            strokeWidth: 4,
            blendMode,
            opacity: 0.9,
          }),
          patch(4, 46, 24, 8, { fill: 'black' }),
        ],
        { transform: { x: 72 * (i % 5), y: 60 * Math.floor(i / 5) } },
      ),
  );
  return new Group([paper(), ...tiles]);
}

function styles() {
  const star = [
    [0, 2, 4, 1, 3].map((k) => [40 * Math.sin(0.4 * Math.PI * k), -40 * Math.cos(0.4 * Math.PI * k)]),
  ];
  const geometries = [
    { type: 'Polygon', coordinates: [rectangle(200, 10, 60, 60), rectangle(215, 25, 30, 30)] },
    {
      type: 'LineString',
      coordinates: [
        [275, 70],
        [290, 15],
        [305, 70],
      ],
    },
    {
      type: 'MultiPoint',
      coordinates: [
        [330, 25],
        [335, 55],
      ],
    },
  ];
  const draw = (context) => {
    context.fillStyle = context.createLinearGradient(0, 0, 80, 0);
    ['purple', 'gold'].forEach((color, i) => context.fillStyle.addColorStop(i, color));
    context.fillRect(0, 0, 80, 40);
  };
  return new Group([
    paper(),
    new PathLayer({ shape: star, fill: 'teal', fillRule: 'evenodd', transform: { x: 50, y: 50 } }),
    new PathLayer({
      shape: star,
      fill: [200, 0, 0, 128],
      stroke: 'navy',
      strokeWidth: 3,
      lineJoin: 'miter',
      transform: { x: 140, y: 50 },
    }),
    new PathLayer({
      shape: { type: 'GeometryCollection', geometries },
      fill: 'orange',
      stroke: 'black',
      strokeWidth: 2,
      dash: [6, 4],
      lineCap: 'round',
      pointRadius: 9,
    }),
    new GridLayer({
      grid: Grid.from([
        [1, 2, 3],
        [4, NaN, 6],
      ]),
      colorMap: 'viridis',
      smooth: false,
      x: 10,
      y: 100,
      width: 90,
    }),
    new Group([patch(120, 100, 50, 40, { fill: 'red' }), patch(140, 120, 50, 40, { fill: 'blue' })], {
      opacity: 0.5,
    }),
    new Group([new CanvasLayer({ draw, opacity: 0.8, blendMode: 'multiply' })], {
      transform: { x: 230, y: 95, rotation: 20 },
    }),
    new TextLayer({
      text: '<b>R&D</b>  "é"\nsecond line',
      x: 10,
      y: 180,
      baseline: 'top',
      fontSize: 20,
      fontWeight: 'bold',
    }),
    new TextLayer({
      text: 'right',
      x: 350,
      y: 230,
      align: 'right',
      baseline: 'bottom',
      fontSize: 30,
      fontFamily: 'No 1 Font, serif',
      fontStyle: 'italic',
      fill: 'white',
      halo: 'green',
      opacity: 0.7,
    }),
    patch(0, 0, 360, 240, { fill: 'black', visible: false }),
  ]);
}

export const SCENES = { relief, bands, blends, styles };
