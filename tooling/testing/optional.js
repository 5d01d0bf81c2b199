import { describe, it } from 'vitest';

/** A `describe` for tests that need something from outside: a visible skip without it, a failure in CI. */
export function describeIfPresent(present, missing) {
  return (name, body) => {
    if (present) return describe(name, body);
    if (!process.env.CI) {
      console.warn(`Skipped "${name}": ${missing}`);
      return it.skip(`${name} (${missing})`, () => {});
    }
    return it(name, () => {
      throw new Error(missing);
    });
  };
}
