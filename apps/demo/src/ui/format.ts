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
