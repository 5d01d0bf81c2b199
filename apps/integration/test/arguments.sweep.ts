import { rmSync } from 'node:fs';
import { GridError } from '@grid/core';
import { afterAll, expect, it } from 'vitest';
import { sampleFor, scratch } from './arguments/samples.js';
import { publicFunctions } from './arguments/signatures.js';

const SLIPS = { undefined: undefined, null: null, number: 7, string: 'seven', object: {} };

/** Arguments that may pass without an error, though their types say less. */
const TOLERATED = new Set([
  // Whatever is not a cell is off the grid.
  ...['inBounds: x', 'inBounds: y', 'peek: x', 'peek: y'],
  // A number serves for any grid in arithmetic, and a string is iterable.
  ...['shiftLeft: grid', 'where: mask', 'new ObservableArray: items'],
  // As a callback of `filter`, it gets an index.
  'isGrid: guard',
]);

/** Arguments for which {} has a meaning: no place, no size or no fallback. */
const MAY_BE_EMPTY = new Set([
  ...['cellsToWorld: raster', 'worldToCells: raster', 'geoTransformOf: raster', 'groundCellSizeAt: raster'],
  ...['describePlace: ground', 'inBounds: size', 'follow: options'],
]);

/** The bundle of these three has no room for the check of options within its budget of 4 kB. */
const UNCHECKED_OPTIONS = ['new Emitter', 'new Property', 'derived'];

const functions = await publicFunctions();
afterAll(() => rmSync(scratch, { recursive: true }));

/** What a call throws or rejects with, when one argument is replaced. */
async function errorOf(call, parameters, index, value) {
  const args = parameters.map((parameter, i) => (i === index ? value : sampleFor(parameter)));
  try {
    await call(...args);
  } catch (error) {
    return error;
  }
}

const otherCase = (name) =>
  name === name.toLowerCase() ? name[0].toUpperCase() + name.slice(1) : name.toLowerCase();

async function faultsOf({ name, overloads, call }) {
  const faults = new Set();
  for (const parameters of overloads) {
    for (const [index, parameter] of parameters.entries()) {
      if (UNCHECKED_OPTIONS.includes(name) && /^(options|__\d)$/.test(parameter.name)) continue;
      const label = `${name}: ${parameter.name}`;
      const attempt = (value) => errorOf(call, parameters, index, value);
      for (const [kind, value] of Object.entries(SLIPS)) {
        const isAllowed = overloads.some((other) =>
          other[index] ? other[index].takes.includes(kind) : kind === 'undefined',
        );
        const error = isAllowed ? undefined : await attempt(value);
        const isRight = error
          ? error instanceof GridError
          : isAllowed || TOLERATED.has(label) || (kind === 'object' && MAY_BE_EMPTY.has(label));
        if (!isRight) faults.add(`${parameter.name} as ${kind}: ${error ?? 'no error'}`);
      }
      if (!parameter.isOptions) continue;
      const slips = [
        [[], 'must be an object'],
        ...(parameter.optionNames.includes('axis') ? [] : [[{ axis: 0 }, 'axis is not an option']]),
        ...parameter.optionNames.map((option) => [{ [otherCase(option)]: 1 }, `use { ${option} }`]),
      ];
      for (const [options, message] of slips) {
        const error = await attempt(options);
        if (!(error instanceof GridError && error.message.includes(message)))
          faults.add(`${JSON.stringify(options)}: ${error ?? 'no error'}`);
      }
      const [plain, spread] = [
        await attempt({ ...sampleFor(parameter) }),
        await attempt({ ...sampleFor(parameter), somethingElse: 1 }),
      ];
      if (spread && !plain) faults.add(`an extra key: ${spread}`);
    }
  }
  return [...faults];
}

it('finds the functions of every package', () => {
  expect(functions.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['mean', 'svd', 'warp', 'readTable', 'new Emitter', 'Grid.from']),
  );
});

it.each(functions)('$name of $entry refuses slips with a GridError', async (subject) => {
  const faults = await faultsOf(subject);
  expect(faults, faults.join('\n')).toEqual([]);
});
