const LONGEST_STRING = 120;

/** JSON for reading. The base64 of a grid would fill the page, so long strings are cut. */
export function showJson(value: unknown, indent = 0): string {
  const shorten = (_: string, each: unknown): unknown =>
    typeof each === 'string' && each.length > LONGEST_STRING
      ? `${each.slice(0, 40)}… (${each.length.toLocaleString('en')} characters)`
      : each;
  return JSON.stringify(value, shorten, indent) ?? '';
}

/** JSON for editing: whole, on one line, with spaces where it may wrap. */
export const editableJson = (value: unknown): string => JSON.stringify(value, null, 1).replace(/\n */g, ' ');

/** The same, with numbers cut to seven digits. */
export const roundedJson = (value: unknown): string =>
  editableJson(
    JSON.parse(JSON.stringify(value), (_, each: unknown) =>
      typeof each === 'number' ? Number(each.toPrecision(7)) : each,
    ),
  );
