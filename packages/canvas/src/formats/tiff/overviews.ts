import { Grid } from '@grid/core';

/** Half the size, rounded up. Each cell is the mean of the data in the area that it covers, as in GDAL's "average". */
export function halve({ width, height, channels, dtype, data }: Grid, noData = NaN): Grid {
  const half = Grid.create({ width: Math.ceil(width / 2), height: Math.ceil(height / 2), channels, dtype });
  const [columns, rows] = [spansOf(width, half.width), spansOf(height, half.height)];
  const isFloat = dtype.startsWith('float');
  const target = half.data;
  let to = 0;
  for (const row of rows) {
    for (const column of columns) {
      for (let channel = 0; channel < channels; channel++) {
        let sum = 0;
        let total = 0;
        for (let y = 0; y < row.weights.length; y++) {
          const start = ((row.first + y) * width + column.first) * channels + channel;
          for (let x = 0; x < column.weights.length; x++) {
            const value = data[start + x * channels];
            if (value === noData || Number.isNaN(value)) continue;
            const weight = row.weights[y] * column.weights[x];
            sum += weight * value;
            total += weight;
          }
        }
        const mean = isFloat ? sum / total : Math.round(sum / total);
        // A mean of data must not become the marker.
        target[to++] =
          total === 0 ? noData : mean === noData && !isFloat ? mean + (sum / total < mean ? -1 : 1) : mean;
      }
    }
  }
  return half;
}

/** For each coarse cell, the first fine one under it and the share that it takes of each. */
function spansOf(fine: number, coarse: number): { first: number; weights: number[] }[] {
  return Array.from({ length: coarse }, (_, i) => {
    const [start, end] = [(i * fine) / coarse, ((i + 1) * fine) / coarse];
    const first = Math.floor(start);
    const weights = Array.from(
      { length: Math.ceil(end) - first },
      (_, k) => Math.min(end, first + k + 1) - Math.max(start, first + k),
    );
    return { first, weights };
  });
}
