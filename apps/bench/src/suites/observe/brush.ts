import { deepStrictEqual } from 'node:assert';
import { Grid, hillshade } from '@grid/core';
import { derivedGrid, ObservableGrid } from '@grid/observe';
import { race } from '../../harness/race.js';
import { formatRatio, formatTime, startTable } from '../../harness/table.js';

const SIZE = 2048;

export async function benchBrush(): Promise<void> {
  const printRow = startTable(`Re-shading a ${SIZE}×${SIZE} terrain, the edit and its undo step included`, [
    'brush',
    'stroke',
    'whole grid',
    'speed-up',
  ]);
  const size = { width: SIZE, height: SIZE, dtype: 'float32' } as const;
  const terrain = new ObservableGrid(Grid.generate(size, (x, y) => 50 * Math.sin(x / 40) * Math.cos(y / 70)));
  const shade = derivedGrid(terrain, (heights) => hillshade(heights), { radius: 1 });
  shade.onChange(() => {});
  let strokes = 0;
  for (const width of [16, 64]) {
    const stroke = (): void => {
      const [x, y] = [(++strokes * 37) % (SIZE - width), (strokes * 91) % (SIZE - width)];
      terrain.edit({ x, y, width, height: width }, ({ data }) => {
        for (let i = 0; i < data.length; i++) data[i] += 1;
      });
    };
    const times = await race({ stroke, whole: () => hillshade(terrain.grid) });
    deepStrictEqual(shade.grid.data, hillshade(terrain.grid).data);
    printRow([
      `${width}×${width}`,
      formatTime(times.stroke),
      formatTime(times.whole),
      formatRatio(times.whole / times.stroke, { atLeast: 100 }),
    ]);
  }
}
