/** The arguments of each call to a listener that `listen` adds. */
export function callsOf(listen) {
  const calls = [];
  listen((...args) => void calls.push(args));
  return calls;
}

/** How many of the referents survive a full collection. */
export async function survivors(references) {
  for (let i = 0; i < 3; i++) {
    await new Promise((resolve) => setTimeout(resolve));
    globalThis.gc();
  }
  return references.filter((reference) => reference.deref()).length;
}

export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

export function fail(message) {
  throw new Error(message);
}
