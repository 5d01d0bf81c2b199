import { gaussianBlur, mean } from '@grid/core';
import { cholesky, gram, ldl, lu, Matrix, qr, toMatrix } from '@grid/linalg';
import { expect, it } from 'vitest';
import { uniform } from './support/matrices.js';

it.each([
  ['l u permutation', lu],
  ['q r permutation', qr],
  ['l d permutation', ldl],
  ['l', cholesky],
])('sends %s through postMessage and JSON', (fields, factor) => {
  for (const n of [3, 6, 24]) {
    const factors = factor(gram(uniform(30, n))),
      names = fields.split(' ');
    for (const [arrived, read] of [
      [structuredClone(factors), toMatrix],
      [JSON.parse(JSON.stringify(factors)), (json) => Matrix.fromJson(json)],
    ]) {
      expect(Object.keys(arrived).sort()).toEqual(names.toSorted());
      for (const name of names)
        expect(name === 'permutation' ? arrived[name] : read(arrived[name])).toEqual(factors[name]);
    }
  }
});

it('names the conversion that an argument lacks', () => {
  expect(() => mean(Matrix.ones(2, 3))).toThrow(/asGrid/);
  expect(() => gaussianBlur(Matrix.ones(2, 3), 1)).toThrow(/asGrid/);
  expect(() => toMatrix(Matrix.ones(2, 3).toJSON())).toThrow(/Matrix.fromJson/);
});
