import { expm, Matrix } from '@grid/linalg';
import { expect, it } from 'vitest';
import { EPSILON, scaled } from './support/reference.js';

// The angles lie just inside and outside the reach of each Padé approximant.
it.each([1e-9, 0.0148, 0.016, 0.25, 0.26, 0.94, 0.96, 4.2, 4.3])('expm turns by %d', (angle) => {
  const result = expm(
    scaled(
      Matrix.from([
        [0, -1],
        [1, 0],
      ]),
      angle,
    ),
  );
  expect(Math.abs(result.at(0, 0) - Math.cos(angle))).toBeLessThan(4 * EPSILON * Math.max(1, angle));
  expect(Math.abs(result.at(1, 0) - Math.sin(angle))).toBeLessThan(4 * EPSILON * angle);
});
