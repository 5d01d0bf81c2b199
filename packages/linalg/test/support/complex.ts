// A complex matrix is checked through the real one [[re, −im], [im, re]], which multiplies as it does.
import { Matrix } from '@grid/linalg';
import { KINDS, uniform } from './matrices.js';
import { build, scaled } from './reference.js';

export function real({ re, im }) {
  const [a, b] = [re, im].map((part) => (part instanceof Matrix ? part : Matrix.columnVector(part)));
  return build(2 * a.rows, 2 * a.cols, (i, j) =>
    (i ^ j) & 1 ? (j & 1 ? -1 : 1) * b.at(i >> 1, j >> 1) : a.at(i >> 1, j >> 1),
  );
}

/** The reverse. */
export function complex(a) {
  const part = (offset) => build(a.rows / 2, a.cols / 2, (i, j) => a.at(2 * i + offset, 2 * j));
  return { re: part(0), im: part(1) };
}

export const random = (m, n, seed = 1) => ({ re: uniform(m, n, seed), im: uniform(m, n, seed + 50) });
export const times = ({ re, im }, factor) => ({ re: scaled(re, factor), im: scaled(im, factor) });

export function fromEntries(m, n, entry) {
  return { re: build(m, n, (i, j) => entry(i, j)[0]), im: build(m, n, (i, j) => entry(i, j)[1]) };
}

export const diagonal = (re, im = re.map(() => 0)) =>
  fromEntries(re.length, re.length, (i, j) => (i === j ? [re[i], im[i]] : [0, 0]));

export const hermitianPart = ({ re, im }) =>
  fromEntries(re.rows, re.rows, (i, j) => [
    re.at(i, j) / 2 + re.at(j, i) / 2,
    im.at(i, j) / 2 - im.at(j, i) / 2,
  ]);

const polar = (size, angle) => [size * Math.cos(angle), size * Math.sin(angle)];
export const fourier = (m, n = m) =>
  fromEntries(m, n, (i, j) => polar(1 / Math.sqrt(m), (-2 * Math.PI * ((i * j) % m)) / m));

/** Each real kind with a phase on every row and column, which keeps its singular values, and some of their own. */
export const COMPLEX_KINDS = {
  ...Object.fromEntries(
    Object.entries(KINDS).map(([name, make]) => [
      name,
      (m, n) => ((a) => fromEntries(m, n, (i, j) => polar(a.at(i, j), i * i + 2 * j)))(make(m, n)),
    ]),
  ),
  'random parts': random,
  'purely real': (m, n) => ({ re: uniform(m, n), im: Matrix.zeros(m, n) }),
  'purely imaginary': (m, n) => ({ re: Matrix.zeros(m, n), im: uniform(m, n) }),
  Fourier: fourier,
  cyclic: (m, n) => fromEntries(m, n, (i, j) => [Number((j + 1) % m === i), 0]),
  defective: (m, n) => fromEntries(m, n, (i, j) => (i === j ? [1, 2] : [0, Number(i === j + 1)])),
};
