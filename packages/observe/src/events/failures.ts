/** What a validator returns: `false` or a message refuses; `true` or nothing accepts. */
export type Verdict = boolean | string | undefined | void;

/** The reason in a verdict that refuses. */
export function reasonOf(verdict: Verdict): string | undefined {
  if (verdict === false || verdict === '') return 'it fails validation';
  return typeof verdict === 'string' ? verdict : undefined;
}

/** Throws what listeners threw: a single error as it is, several as an `AggregateError`. */
export function throwAll(errors: readonly unknown[] | undefined): void {
  if (!errors?.length) return;
  throw errors.length === 1 ? errors[0] : new AggregateError(errors, `${errors.length} listeners threw`);
}

/** Calls `visit` on every item, whatever it throws, and throws afterwards. */
export function visitAll<T>(items: Iterable<T>, visit: (item: T) => unknown): void {
  const errors: unknown[] = [];
  for (const item of items) {
    try {
      visit(item);
    } catch (error) {
      errors.push(error);
    }
  }
  throwAll(errors);
}
