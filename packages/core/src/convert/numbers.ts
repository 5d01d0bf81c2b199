const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)([de][-+]?\d+)?$/i;
const NO_DATA = /^(|na|n\/a|#n\/?[av]|null|none|-|–|—)$/i;
/** `#DIV/0!`, `#NAME?`, `#N/A` and their like, in the languages of spreadsheets, and LibreOffice's `Err:502`. */
const SPREADSHEET_ERROR = /^\s*(#[¡¿]?[\p{Lu}/0_]+[!?]|#N\/?[ADV]\b|#Н\/Д|Err:\d{3})/u;

/** A number with a decimal point, as C, Fortran and Windows print them; `undefined` for anything else. */
export function parseNumber(word: string): number | undefined {
  if (DECIMAL.test(word)) return Number(word.replace(/d/i, 'e'));
  if (/^[-+]?(nan(\(\w*\))?|1\.#(q|s)?(nan|ind)\d*)$/i.test(word)) return NaN;
  if (/^[-+]?(inf(inity)?|∞|1\.#inf\d*)$/i.test(word)) return word[0] === '-' ? -Infinity : Infinity;
  return undefined;
}

/** Such a line is no comment, though it starts with "#". */
export const startsWithSpreadsheetError = (line: string): boolean => SPREADSHEET_ERROR.test(line);

/** A field of a table without its blanks and quotes, and with a plain minus. */
export const bareField = (field: string): string =>
  field
    .trim()
    .replace(/^=?"(.*)"$/, '$1')
    .trim()
    .replace(/^'/, '')
    .replace('−', '-');

/** A bare field's number, NaN for no-data, and `undefined` where it is neither with this decimal mark. */
export function parseField(word: string, mark: '.' | ','): number | undefined {
  if (mark === ',' && word.includes('.')) return undefined;
  const value = parseNumber(mark === ',' ? word.replace(',', '.') : word);
  return value ?? (NO_DATA.test(word) || SPREADSHEET_ERROR.exec(word)?.[0] === word ? NaN : undefined);
}
