import { type Grid, LimitError } from '@grid/core';
import { dtypeOf } from '@grid/core/kernel';
import { expected, isList, isPlain, isRecord, type Json, put } from '../state/json.js';
import { number } from '../state/types/built-in.js';
import { grid } from '../state/types/grid.js';
import { MAX_DEPTH } from './protocol.js';

/** An argument as JSON. Numbers and numeric grids take their saved form; what JSON would mangle is refused. */
export function encode(value: unknown, depth = MAX_DEPTH): Json {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return number.toState(value);
  if (depth === 0) throw new LimitError(`a message may nest ${MAX_DEPTH} deep`);
  if (isList(value)) return Array.from(value, (item) => encode(item, depth - 1));
  if (isRecord(value) && dtypeOf(value.data)) return grid.toState(value as unknown as Grid);
  if (!isPlain(value)) throw expected('JSON, a number or a numeric grid', value);
  const copy: Record<string, Json> = {};
  for (const [key, item] of Object.entries(value))
    if (item !== undefined) put(copy, key, encode(item, depth - 1));
  return copy;
}
