import { rmSync } from 'node:fs';
import { GridError } from '@grid/core';
import { afterAll, expect, it } from 'vitest';
import { INSTANCES } from './arguments/instances.js';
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

/** The same for methods, by "Class#method: argument". */
const TOLERATED_IN_METHODS = [
  // Sampling is the innermost loop. As in arithmetic, what is no number gives NaN.
  /Sampler#\w+: (u|v|level)$/,
  // As an array's methods do, and a string is iterable.
  /^ObservableArray#(at|splice|replace):/,
  // These ask about any value, or remove what may not be there.
  /#(has|idOf|validationError|off|removeListener):|^Group#remove: member/,
  // As a listener of `subscribe`, it first gets no old value.
  /^ValueChangePlayer#\w+: old/,
  // Null stands for no type.
  /#object: type/,
];

const isTolerated = (label) => TOLERATED.has(label) || TOLERATED_IN_METHODS.some((each) => each.test(label));

/** Arguments for which {} has a meaning: no place, no size or no fallback. */
const MAY_BE_EMPTY = new Set([
  ...['cellsToWorld: raster', 'worldToCells: raster', 'geoTransformOf: raster', 'groundCellSizeAt: raster'],
  ...['describePlace: ground', 'inBounds: size', 'follow: options'],
  ...[
    'Sampler#gradient: out',
    'MipmapSampler#gradient: out',
    'Scope#object: object',
    'Registry#object: object',
  ],
]);

/** These refuse options that are no object. Their bundle has no room to check the names within its 4 kB. */
const UNCHECKED_NAMES = /^(new Emitter|new Property|derived|Emitter#\w+|\w*Property#onChange)$/;

const { functions, unswept } = await publicFunctions(INSTANCES);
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
      const label = `${name}: ${parameter.name}`;
      const attempt = (value) => errorOf(call, parameters, index, value);
      for (const [kind, value] of Object.entries(structuredClone(SLIPS))) {
        const isAllowed = overloads.some((other) =>
          other[index] ? other[index].takes.includes(kind) : kind === 'undefined',
        );
        const error = isAllowed ? undefined : await attempt(value);
        const isRight = error
          ? error instanceof GridError
          : isAllowed || isTolerated(label) || (kind === 'object' && MAY_BE_EMPTY.has(label));
        if (!isRight) faults.add(`${parameter.name} as ${kind}: ${error ?? 'no error'}`);
      }
      if (!parameter.isOptions || UNCHECKED_NAMES.test(name)) continue;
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
    expect.arrayContaining([
      'mean',
      'svd',
      'warp',
      'readTable',
      'new Emitter',
      'Grid.from',
      'Sampler#profile',
    ]),
  );
  expect(unswept).toEqual([]);
});

it.each(Object.values(INSTANCES).flatMap(Object.entries))('can make a %s to call', async (_, make) => {
  const instance = await make();
  instance.dispose?.();
  expect(instance).toBeTypeOf('object');
});

it.each(functions)('$name of $entry refuses slips with a GridError', async (subject) => {
  const faults = await faultsOf(subject);
  expect(faults, faults.join('\n')).toEqual([]);
});
