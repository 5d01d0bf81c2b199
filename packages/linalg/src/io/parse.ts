import { LimitError } from '@grid/core';
import { requireOptions, requireSize } from '@grid/core/kernel';
import type { ComplexParts } from '../kernels/scalar/complex.js';
import { Matrix } from '../matrix/matrix.js';
import { MIRROR_SIGNS } from './header.js';
import { failOnBothSides, openFile, readEntries } from './reader.js';

export interface ParseMatrixMarketOptions {
  /** The most rows × columns to accept. The result is dense, however sparse the file. @defaultValue 2²⁸ */
  readonly maxEntries?: number;
}

/**
 * Reads a Matrix Market file, from text or bytes. A complex file gives `{ re, im }`. Entries that a
 * coordinate file lists twice are added, and a pattern's entries are 1.
 *
 * @throws {@link FormatError} that names the line.
 * @throws {@link LimitError} from the size line alone, past `maxEntries`.
 */
export function parseMatrixMarket(
  input: string | Uint8Array,
  options: ParseMatrixMarketOptions = {},
): Matrix | ComplexParts<Matrix> {
  const { maxEntries = 2 ** 28 } = requireOptions(options, ['maxEntries']);
  const file = openFile(input),
    { rows, cols, symmetry, layout, field } = file;
  if (Math.max(rows * cols, rows, cols) > requireSize('maxEntries', maxEntries)) {
    throw new LimitError(
      `the file declares a ${rows}×${cols} matrix, past the limit of ${maxEntries} entries (maxEntries)`,
    );
  }

  const parts = Array.from({ length: field === 'complex' ? 2 : 1 }, () => Matrix.zeros(rows, cols));
  const adds = layout === 'coordinate' && field !== 'pattern';
  // Entries belong under the diagonal. One above it is taken too, unless its mirror image is also there.
  const above = new Set<number>();
  readEntries(file, (i, j, values) => {
    const index = i * cols + j,
      isMirrored = symmetry !== 'general' && i !== j;
    if (isMirrored) {
      if (i > j ? above.has(j * cols + i) : !above.has(index) && parts.some(({ data }) => data[index] !== 0))
        failOnBothSides(file, i, j);
      if (i < j) above.add(index);
    }
    parts.forEach(({ data }, part) => {
      data[index] = adds ? data[index] + values[part] : values[part];
      if (isMirrored) data[j * cols + i] = MIRROR_SIGNS[symmetry][part] * data[index] + 0;
    });
  });
  return parts.length === 2 ? { re: parts[0], im: parts[1] } : parts[0];
}
