const fourDigits = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });

/** Four significant digits, but every whole one. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  const text =
    size >= 1e9 || (size > 0 && size < 1e-4)
      ? value.toExponential(1)
      : size >= 1000
        ? Math.round(value).toLocaleString('en')
        : fourDigits.format(value + 0);
  return text.replace(/^-/, '−');
}

export const formatHeight = (metres: number): string => `${formatNumber(metres)} m`;

export const formatLength = (metres: number): string =>
  metres < 1000 ? formatHeight(metres) : `${formatNumber(metres / 1000)} km`;

export const formatArea = (squareMetres: number): string =>
  squareMetres < 1e6 ? `${formatNumber(squareMetres)} m²` : `${formatNumber(squareMetres / 1e6)} km²`;

/** With as many decimals as tell one cell of so many metres from the next. */
export function formatDegrees([longitude, latitude]: readonly number[], cellSize: number): string {
  const decimals = Math.min(7, Math.max(1, Math.ceil(Math.log10(111_000 / cellSize))));
  const angle = (degrees: number, [plus, minus]: string): string =>
    `${Math.abs(degrees).toFixed(decimals)}° ${degrees < 0 ? minus : plus}`;
  return `${angle(latitude, 'NS')}, ${angle(longitude, 'EW')}`;
}

/** A URL's password and query are often its key, so only the end of its path is shown. */
export function nameOf(source: File | string): string {
  if (typeof source !== 'string') return source.name;
  const { pathname, host } = new URL(source);
  return pathname.split('/').at(-1) || host;
}
