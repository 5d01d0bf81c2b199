import { METERS_PER, ValidationError } from '@grid/core';
import { describeValue, requireChoice, requireSize } from '@grid/core/kernel';
import { FORMATS } from './formats.js';
import type { ReadRasterOptions } from './options.js';

const COUNTS = ['overview', 'band', 'skipRows', 'skipColumns'] as const;

export function checkOptions(options: ReadRasterOptions): void {
  const choices = {
    format: Object.keys(FORMATS),
    encoding: ['terrain-rgb', 'terrarium'],
    unit: ['degree', ...Object.keys(METERS_PER)],
    heightUnit: Object.keys(METERS_PER),
    byteOrder: ['little', 'big'],
    decimal: ['.', ','],
    emptyEdges: ['keep', 'trim'],
  };
  for (const [name, allowed] of Object.entries(choices)) {
    const value = options[name as keyof typeof choices];
    if (value !== undefined) requireChoice<string>(name, value, allowed);
  }
  for (const name of COUNTS) if (options[name] !== undefined) requireSize(name, options[name]);
  for (const name of ['width', 'height'] as const) {
    if (options[name] !== undefined) requireSize(name, options[name], 1);
    if (options.window) requireSize(`window.${name}`, options.window[name], 1);
  }
  const { maxCells = 1, noData = 0, delimiter = ',', band, encoding } = options;
  if (!(typeof maxCells === 'number' && maxCells >= 1))
    throw new ValidationError(`maxCells must be 1 or more, not ${describeValue(maxCells)}`);
  if (typeof noData !== 'number')
    throw new ValidationError(`noData must be a number, not ${describeValue(noData)}`);
  if (!/^[^\d"\r\n]$/.test(delimiter))
    throw new ValidationError(
      `delimiter must be one character that is no digit or quote, not ${describeValue(delimiter)}`,
    );
  for (const [name, type] of [
    ['fetch', 'function'],
    ['h5wasm', 'function'],
    ['entry', 'string'],
    ['sideFiles', 'boolean'],
  ] as const) {
    if (options[name] !== undefined && typeof options[name] !== type)
      throw new ValidationError(`${name} must be a ${type}, not ${describeValue(options[name])}`);
  }
  if (band !== undefined && encoding !== undefined)
    throw new ValidationError('give band or encoding, not both: an encoding uses three bands');
}
