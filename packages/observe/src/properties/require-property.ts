import { ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';

export function requireProperty<T>(name: string, value: T): T {
  if (typeof value === 'object' && value !== null && 'value' in value) return value;
  throw new ValidationError(`${name} must be a property, not ${describeValue(value)}`);
}
