import {
  array,
  boolean,
  enumeration,
  json,
  listener,
  nullable,
  number,
  record,
  reference,
  string,
} from './built-in.js';
import { fromClass } from './define.js';
import { grid, gridOf } from './grid.js';

/** The built-in types, and the functions that make types from others. */
export const types = {
  number,
  string,
  boolean,
  json,
  grid,
  gridOf,
  enumeration,
  nullable,
  array,
  record,
  reference,
  listener,
  fromClass,
} as const;
