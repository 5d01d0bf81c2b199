import { FormatError, type Grid, type NumericArray, type Region, transpose } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { heightsFor } from '../../binary/read-rows.js';
import { type SampleType, viewSamples } from '../../binary/samples.js';
import { lengthOfName } from '../../crs/system.js';
import { bytesOf } from '../../io/bytes.js';
import { blankOut, exactMarker, floatMarker } from '../../raster/height-buffer.js';
import { type Axis, evenAxis, transformOfAxes } from '../../raster/lattice.js';
import { placeByTransform } from '../../raster/placement.js';
import { type OpenGrid, windowedCodec } from '../../read/frame.js';
import type { Job } from '../../read/job.js';
import { convertAdvice } from '../../read/unreadable.js';
import { isNorthward, systemOf } from './grid-mapping.js';
import { numbersIn, textIn, type Variable } from './variable.js';
import { loadLibrary } from '../../io/load-library.js';

/** What NetCDF leaves in cells that were never written. */
const DEFAULT_FILL: Partial<Record<SampleType, number>> = {
  i2: -32_767,
  i4: -2_147_483_647,
  f4: 9.969209968386869e36,
  f8: 9.969209968386869e36,
};

const LONGEST_AXIS = 1 << 22;

export const codec = windowedCodec(async (job, work) => {
  const use = async (variables: Variable[]) => work(await openGrid(job, variables));
  if (job.head[0] === 0x89) return (await import('./hdf5.js')).useVariables(job, use);
  return use(await (await loadLibrary('the package netcdfjs', import('./classic.js'))).listVariables(job));
});

/** Follows the CF conventions: a variable's last two dimensions are y and x, and each has a variable of its centres. */
async function openGrid(job: Job, variables: Variable[]): Promise<OpenGrid> {
  const variable = choose(job, variables);
  const axes = variable.dimensions.slice(-2).map((dimension) => coordinatesOf(variables, dimension));
  const isTransposed = axes[1] !== undefined && isNorthward(axes[1]) && !(axes[0] && isNorthward(axes[0]));
  const inOrder = <T>(pair: T[]): T[] => (isTransposed ? pair.toReversed() : pair);
  const [[y, x], [height, width]] = [inOrder(axes), inOrder(variable.shape.slice(-2))];
  job.requireGrid({ width, height });
  if (!(x && y) && textIn(variable, 'coordinates'))
    throw new FormatError(
      `each cell of ${variable.name} has a position of its own; GDAL makes a grid of it: gdalwarp -geoloc`,
    );

  const mappingName = textIn(variable, 'grid_mapping')?.split(/[:\s]/)[0];
  const mapping = variables.find(({ name }) => name === (mappingName ?? 'crs'));
  const system = await systemOf(mapping, x);
  // Coordinates are often in kilometres where the system counts in metres.
  const axisUnit = system?.ground?.kind === 'geographic' ? undefined : lengthOfName(x && textIn(x, 'units'));
  const factor = axisUnit === 1000 ? axisUnit / (system?.ground?.unit ?? 1) : 1;
  const transform =
    x &&
    y &&
    (await job.once('transform', async () =>
      transformOfAxes(await readAxis(x, width), await readAxis(y, height)),
    ));
  const [[scale], [offset]] = [numbersIn(variable, 'scale_factor'), numbersIn(variable, 'add_offset')];
  if (![scale ?? 1, offset ?? 0].every(Number.isFinite))
    throw new FormatError(`the scale of ${variable.name} is damaged`);
  const storage = storageOf(variable);
  return {
    width,
    height,
    system,
    placement: placeByTransform(
      transform?.map((value) => value * factor) ??
        textIn(mapping ?? variable, 'GeoTransform')
          ?.split(/\s+/)
          .map(Number) ??
        [],
    ),
    noData: storage.markers[0],
    bandUnit: lengthOfName(textIn(variable, 'units')),
    details: {
      bands: variable.shape.slice(0, -2).reduce((a, b) => a * b, 1),
      ...((scale ?? offset) !== undefined && { scale: scale ?? 1, offset: offset ?? 0 }),
    },
    async read(region, band) {
      const markers = job.options.noData === undefined ? storage.markers : [job.options.noData];
      const stored = isTransposed
        ? { x: region.y, y: region.x, width: region.height, height: region.width }
        : region;
      const grid = await readPlane(variable, { ...storage, markers }, stored, band);
      return isTransposed ? transpose(grid) : grid;
    },
  };
}

const coordinatesOf = (variables: Variable[], dimension: string): Variable | undefined =>
  variables.find(({ name, shape, type }) => name === dimension && shape.length === 1 && type);

function choose({ options: { key }, name: file }: Job, variables: Variable[]): Variable {
  const helpers = variables.flatMap((variable) =>
    ['bounds', 'coordinates'].flatMap((name) => textIn(variable, name)?.split(/\s+/) ?? []),
  );
  const arrays = variables.filter(({ shape, type }) => shape.length >= 2 && type);
  const grids = arrays.filter(({ name }) => !helpers.includes(name));
  const heights = grids.filter(({ name }) => /^(z|elevation|altitude|height|topo)$/i.test(name));
  const fitting =
    key !== undefined ? arrays.filter(({ name }) => name === key) : heights.length === 1 ? heights : grids;
  if (fitting.length === 1) return fitting[0];
  if (grids.length === 0)
    throw new FormatError(`no variable is a grid with CF coordinates; ${convertAdvice(file)}`);
  const list = grids.slice(0, 20).map(({ name, shape }) => `${name} (${shape.join('×')})`);
  const problem =
    key === undefined ? `there are ${grids.length} grids` : `there is no grid ${describeValue(key)}`;
  throw new FormatError(`${problem}; the key option chooses among ${list.join(', ')}`);
}

async function readAxis(variable: Variable, count: number): Promise<Axis> {
  const { name, shape } = variable;
  if (shape[0] !== count || count > LONGEST_AXIS)
    throw new FormatError(`the ${shape[0]} coordinates of ${name} do not fit the grid`);
  const [[scale = 1], [offset = 0]] = [
    numbersIn(variable, 'scale_factor'),
    numbersIn(variable, 'add_offset'),
  ];
  for await (const row of variable.rows({ x: 0, y: 0, width: count, height: 1 }, 0)) {
    const axis = evenAxis(Float64Array.from(row, (value) => scale * value + offset));
    if (axis) return axis;
  }
  throw new FormatError(
    `the coordinates of ${name} are not evenly spaced; GDAL makes a grid of it: gdalwarp -geoloc`,
  );
}

interface Storage {
  readonly type: SampleType;
  readonly markers: readonly number[];
  /** Stored values outside it are no-data. */
  readonly valid: readonly number[];
}

function storageOf(variable: Variable): Storage {
  const { type: declared = 'f8' } = variable;
  // The classic format has only signed integers, and this attribute.
  const isUnsigned = declared[0] === 'i' && textIn(variable, '_Unsigned') === 'true';
  const numbers = (name: string): number[] =>
    numbersIn(variable, name).map((value = NaN) =>
      isUnsigned && value < 0 ? value + 256 ** Number(declared[1]) : value,
    );
  const [least = numbers('valid_min')[0] ?? -Infinity, most = numbers('valid_max')[0] ?? Infinity] =
    numbers('valid_range');
  // Some writers give the range of packed integers after scaling, against the conventions.
  const isUsable =
    least < most && (declared[0] === 'f' || [least, most].every((end) => !(Math.abs(end % 1) > 0)));
  const markers = [...numbers('_FillValue'), ...numbers('missing_value')];
  const fill = isUnsigned ? undefined : DEFAULT_FILL[declared];
  return {
    type: isUnsigned ? (`u${declared[1]}` as SampleType) : declared,
    markers: markers.length === 0 && fill !== undefined ? [fill] : markers.slice(0, 8),
    valid: isUsable ? [least, most] : [-Infinity, Infinity],
  };
}

async function readPlane(
  variable: Variable,
  { type, markers, valid }: Storage,
  region: Region,
  plane: number,
): Promise<Grid> {
  const heights = heightsFor(region, type, markers[0]);
  const retyped = (row: NumericArray): NumericArray =>
    type === variable.type || row instanceof Float64Array ? row : viewSamples(bytesOf(row), type);
  let at = 0;
  for await (const row of variable.rows(region, plane)) {
    heights.copy(at, retyped(row), 0, 1, region.width);
    at += region.width;
  }
  const { data } = heights;
  for (const marker of markers.slice(1))
    blankOut(data, type[0] === 'f' ? floatMarker(marker) : exactMarker(marker));
  const [least, most] = type === 'f4' ? valid.map(Math.fround) : valid;
  if (least > -Infinity || most < Infinity)
    for (let i = 0; i < data.length; i++) if (data[i] < least || data[i] > most) data[i] = NaN;
  return heights.toGrid();
}
