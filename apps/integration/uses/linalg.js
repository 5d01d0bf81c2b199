import { Matrix, svd } from '@grid/linalg';
import { det, ExactMatrix, integers } from '@grid/linalg/exact';
import { fft } from '@grid/linalg/fft';
import { parseMatrixMarket } from '@grid/linalg/io';
import { conjugateGradient, gridLaplacian } from '@grid/linalg/sparse';

export function use() {
  const results = [
    svd(Matrix.ones(40, 90)).s[0] / 10,
    fft([1, 2, 3]).re[0],
    Number(
      det(
        ExactMatrix.from(integers, [
          [2, 0],
          [1, 3],
        ]),
      ),
    ),
    parseMatrixMarket('%%MatrixMarket matrix array real general\n1 1\n6').at(0, 0),
    conjugateGradient(gridLaplacian({ width: 1, height: 1 }), [24]).x[0],
  ];
  if (!results.every((value) => Math.abs(value - 6) < 1e-12))
    throw new Error(`expected sixes, not ${results}`);
}
