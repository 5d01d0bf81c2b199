import { Grid } from '@grid/core';
import { groundLength, heightsAt, reproject } from '@grid/geo';

export function use() {
  const grid = Grid.generate({ width: 80, height: 60, dtype: 'float32' }, (x) => x + 0.5);
  const ramp = { grid, crs: 'EPSG:4326', bounds: { minX: 5, minY: 52, maxX: 5.8, maxY: 52.6 } };
  const [height] = heightsAt(reproject(ramp, { crs: 'EPSG:28992', cellSize: 500 }), [[5.4, 52.3]]);
  if (!(Math.abs(height - 40) < 0.01)) throw new Error(`the middle of the ramp is ${height}`);
  const degree = groundLength([
    [0, 0],
    [1, 0],
  ]);
  if (Math.round(degree) !== 111_319) throw new Error(`a degree of the equator is ${degree} m`);
}
