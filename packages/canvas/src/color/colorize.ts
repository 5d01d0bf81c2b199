import { type Grid, type GridLike, type NumericArray, type NumericData, ValidationError } from '@grid/core';
import {
  apartFrom,
  type KernelSet,
  numericGrid,
  plainStaging,
  planStrips,
  requireOptions,
  resultGrid,
  runStrips,
  Staging,
  type StagingKernels,
  valueRange,
  withArenaFor,
} from '@grid/core/kernel';
import { simd } from '../generated/paint.js';
import type { ColorScale } from './color-scale.js';
import { AMBIENT, COLORIZE_OPTIONS, type ColorizeOptions, colorizeWith, DIRECT, paint } from './paint.js';

interface PaintKernels extends StagingKernels {
  /** `cells`, `shade` and the scale are float64. A `shade` of 0 is none. */
  paint(
    rgba: number,
    cells: number,
    shade: number,
    length: number,
    values: number,
    colors: number,
    stops: number,
    ambient: number,
    direct: number,
  ): void;
}

const paintKernels: KernelSet<PaintKernels> = {
  simd,
  plain: (heap) => ({
    ...plainStaging(heap),
    paint(rgba, cells, shade, length, values, colors, stops, ambient, direct) {
      const view = (at: number, count: number): Float64Array => heap.f64.subarray(at / 8, at / 8 + count);
      const light = view(shade, length);
      paint(
        view(cells, length),
        { values: view(values, stops), colors: view(colors, 4 * stops) },
        (cell) => (shade === 0 || Number.isNaN(light[cell]) ? 1 : ambient + direct * light[cell]),
        new Uint8ClampedArray(heap.buffer, rgba, 4 * length).fill(0),
      );
    },
  }),
};

/** Cells in a kernel call. Smaller grids are painted in place. */
const RUN = 2048;

function paintInStrips(
  data: NumericArray,
  scale: ColorScale,
  shade: NumericArray | undefined,
  rgba: Uint8ClampedArray<ArrayBuffer>,
): Uint8ClampedArray<ArrayBuffer> {
  const plan = planStrips(data.length, 1);
  const stops = scale.values.length;
  const stripBytes =
    Staging.bytes(data, plan.perStrip) +
    Staging.bytes(shade ?? data, plan.perStrip) +
    Staging.bytes(rgba, 4 * plan.perStrip);
  withArenaFor(data.length, stripBytes + 40 * stops + 16 * (RUN + 8) * plan.lanes, (arena) => {
    const inputs = (shade ? [data, shade] : [data]).map((array) => new Staging(arena, array, plan.perStrip));
    const output = new Staging(arena, rgba, 4 * plan.perStrip);
    const [values, colors] = [scale.values, scale.colors].map((table) => {
      const copy = arena.array(Float64Array, table.length);
      copy.set(table);
      return copy.byteOffset;
    });
    const lanes = Array.from({ length: plan.lanes }, () => inputs.map(() => arena.alloc(8 * (RUN + 8))));
    runStrips(arena, paintKernels, plan, {
      load(strip, first, end) {
        for (const input of inputs) input.load(strip, first, end);
        output.place(strip, 4 * first);
      },
      task(kernels, strip, first, end, lane) {
        const [cells, light = 0] = lanes[lane];
        for (let at = first; at < end; at += RUN) {
          const length = Math.min(RUN, end - at);
          inputs.forEach((input, i) => input.read(kernels, strip, at, length, lanes[lane][i]));
          kernels.paint(
            output.address(strip, 4 * at),
            cells,
            light,
            length,
            values,
            colors,
            stops,
            AMBIENT,
            DIRECT,
          );
        }
      },
      store: (strip, _, end) => output.store(strip, 4 * end),
    });
  });
  return rgba;
}

/**
 * Paints one channel of numbers as RGBA. No-data is transparent, and values past the range take its end.
 * `out`, such as an `ImageData` of the grid's size, takes the picture in place of a new one.
 *
 * @example
 * colorize(heights, { colorMap: 'terrain', shade: hillshade(heights, { cellSize: 30 }) });
 */
export function colorize(
  grid: GridLike<NumericData>,
  options: ColorizeOptions & { readonly out?: GridLike<Uint8ClampedArray> } = {},
): Grid<Uint8ClampedArray<ArrayBuffer>> {
  const { colorMap, range, shade, out } = requireOptions(options, [...COLORIZE_OPTIONS, 'out']);
  const source = numericGrid(grid);
  const picture = resultGrid(
    { width: source.width, height: source.height, channels: 4 },
    'uint8clamped',
    out,
  );
  if (picture.dtype !== 'uint8clamped')
    throw new ValidationError(`out must be uint8clamped, not ${picture.dtype}`);
  const rgba = picture.data as Uint8ClampedArray<ArrayBuffer>;
  const cells = apartFrom(source, picture),
    light = shade === undefined ? undefined : apartFrom(numericGrid(shade), picture);
  const style = { colorMap, range, shade: light };
  if (cells.data.length < RUN)
    colorizeWith(cells, style, (data, scale, lightAt) => paint(data, scale, lightAt, rgba.fill(0)));
  else
    colorizeWith(
      cells,
      style,
      (data, scale) => paintInStrips(data, scale, light?.data, rgba),
      () => valueRange(cells),
    );
  return picture as Grid<Uint8ClampedArray<ArrayBuffer>>;
}
