/** A step that takes more milliseconds than this shows how far it is, as often. */
const PROGRESS_INTERVAL = 500;

/**
 * Names a step before it starts, so that a long one does not look stuck, and adds its time afterwards. On a terminal,
 * `show` puts the fraction that is done in between.
 */
export async function step<T>(
  name: string,
  work: (show: (fraction: number) => void) => T | Promise<T>,
): Promise<T> {
  await new Promise((flushed) => process.stdout.write(`${name} … `, flushed));
  const start = performance.now();
  let shownAt = start;
  const replace = (text: string): void => void process.stdout.write(`\r${name} … \x1b[K${text}`);
  const finish = (text: string): void => (shownAt > start ? replace(`${text}\n`) : console.log(text));
  try {
    const result = await work((fraction) => {
      if (!process.stdout.isTTY || performance.now() - shownAt < PROGRESS_INTERVAL) return;
      shownAt = performance.now();
      replace(`${Math.floor(100 * fraction)}%`);
    });
    finish(`${Math.round(performance.now() - start)} ms`);
    return result;
  } catch (error) {
    finish('failed');
    throw error;
  }
}

export function format(value: number): string {
  return String(Number(Math.abs(value) < 1 ? value.toPrecision(2) : value.toFixed(1)));
}

const SYSTEM_ERRORS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EEXIST: 'a file is in the way',
  ENOTDIR: 'a file is in the way',
  ENOSPC: 'the disk is full',
  ERR_PARSE_ARGS_INVALID_OPTION_VALUE: 'A flag lacks its value; write a negative one as --flag=-1',
  ERR_PARSE_ARGS_UNKNOWN_OPTION: 'That is not an option; --help lists them',
};

/** An error as one sentence, without the full stop. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return (
    SYSTEM_ERRORS[(error as NodeJS.ErrnoException).code ?? ''] ??
    error.message.replace(/\s+/g, ' ').replace(/\.$/, '')
  );
}
