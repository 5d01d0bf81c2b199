import { DomainError, LimitError, ShapeError, ValidationError } from './errors.js';

/** A short form of any value, for an error message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value);
}

export function requireSize(name: string, value: unknown, least = 0): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least) return value;
  throw new ShapeError(`${name} must be a whole number, ${least} or more, not ${describeValue(value)}`);
}

export function requireFiniteNumber(name: string, value: unknown, least = -Infinity): number {
  if (typeof value === 'number' && Number.isFinite(value) && value >= least) return value;
  const range = least > -Infinity ? `, ${least} or more` : '';
  throw new DomainError(`${name} must be a finite number${range}, not ${describeValue(value)}`);
}

export function requireInteger(name: string, value: unknown): number {
  if (Number.isSafeInteger(value)) return value as number;
  throw new ShapeError(`${name} must be a whole number, not ${describeValue(value)}`);
}

export function requirePositive(name: string, value: unknown): number {
  if (typeof value === 'number' && value > 0 && value < Infinity) return value;
  throw new DomainError(`${name} must be positive and finite, not ${describeValue(value)}`);
}

export function requireAtMost(name: string, value: number, limit: number): number {
  if (value <= limit) return value;
  throw new LimitError(`${name} is ${value}, and the limit is ${limit}`);
}

export function requireChoice<T extends string>(name: string, value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  throw new ValidationError(`${name} must be one of ${choices.join(', ')}, not ${describeValue(value)}`);
}

const fold = (name: string): string => name.toLowerCase().replaceAll('_', '');

/**
 * Refuses options that are not an object, `axis`, and any of the function's own `names` in the wrong case.
 * Other keys pass, since people spread objects.
 */
export function requireOptions<T>(options: T, names: readonly string[]): T {
  if (options === undefined) return options;
  if (typeof options !== 'object' || !options || Array.isArray(options) || ArrayBuffer.isView(options))
    throw new ValidationError(
      `options must be an object, { ${names.join(', ')} }, not ${describeValue(options)}`,
    );
  for (const key in options) {
    if (names.includes(key)) continue;
    const meant =
      key === 'axis'
        ? names.includes('per')
          ? "per: 'row' | 'column'"
          : names.join(', ')
        : names.find((name) => fold(name) === fold(key) && !(name in options));
    if (meant !== undefined) throw new ValidationError(`${key} is not an option: use { ${meant} }`);
  }
  return options;
}

/** Like `requireOptions`, for an object that cannot be left out. */
export function requireGivenOptions<T>(options: T, names: readonly string[]): T {
  if (options === undefined) throw new ValidationError(`the options are missing: { ${names.join(', ')} }`);
  return requireOptions(options, names);
}

export function requireFunction<T>(name: string, value: T): T {
  if (typeof value === 'function') return value;
  throw new ValidationError(`${name} must be a function, not ${describeValue(value)}`);
}

export function requireObject<T>(name: string, value: T): T {
  if (typeof value === 'object' && value !== null) return value;
  throw new ValidationError(`${name} must be an object, not ${describeValue(value)}`);
}

/** An array, a typed array, or any other object with a length. */
export function requireList<T>(name: string, value: T): T {
  if (typeof value === 'object' && typeof (value as { length?: unknown } | null)?.length === 'number')
    return value;
  throw new ValidationError(`${name} must be a list, not ${describeValue(value)}`);
}
