import {
  boxBlur,
  convolve,
  gaussianBlur,
  type Grid,
  maximumFilter,
  medianFilter,
  randomIntegers,
  randomUniform,
} from '@grid/core';
import type * as OpenCv from '@techstark/opencv-js';
import { Image } from 'image-js';
import { createRequire } from 'node:module';
import { race } from '../../harness/race.js';
import { formatRatio, formatTime, startTable } from '../../harness/table.js';
import { requireAgreement } from './agreement.js';

const SIZE = { width: 2048, height: 2048, seed: 1 };

async function loadOpenCv(): Promise<{ cv: typeof OpenCv }> {
  const cv = createRequire(import.meta.url)('@techstark/opencv-js') as typeof OpenCv;
  // The module is a thenable that resolves to itself, so it must stay inside an object.
  while (!('Mat' in (cv as object))) await new Promise((resolve) => setTimeout(resolve, 20));
  return { cv };
}

export async function raceFilters(): Promise<void> {
  const { cv } = await loadOpenCv();
  const floats = randomUniform({ ...SIZE, dtype: 'float32' });
  const bytes = randomIntegers({ ...SIZE, max: 255, dtype: 'uint8' });
  const image = new Image(SIZE.width, SIZE.height, { colorModel: 'GREY', data: bytes.data });

  /** From a typed array to a typed array, as ours go. */
  const viaOpenCv =
    (grid: Grid, filter: (from: OpenCv.Mat, to: OpenCv.Mat) => void) => (): ArrayLike<number> => {
      const isFloat = grid.dtype === 'float32';
      const [from, to] = [
        new cv.Mat(grid.height, grid.width, isFloat ? cv.CV_32FC1 : cv.CV_8UC1),
        new cv.Mat(),
      ];
      const dataOf = (mat: OpenCv.Mat): Float32Array | Uint8Array =>
        (isFloat ? mat.data32F : mat.data) as Float32Array | Uint8Array;
      dataOf(from).set(grid.data);
      filter(from, to);
      const result = dataOf(to).slice();
      from.delete();
      to.delete();
      return result;
    };
  const mirror = cv.BORDER_REFLECT as number;
  const centre = new cv.Point(-1, -1);
  const gaussian = (from: OpenCv.Mat, to: OpenCv.Mat): void =>
    cv.GaussianBlur(from, to, new cv.Size(33, 33), 4, 4, mirror);
  const sharpen = [
    [0, -1, 0],
    [-1, 5, -1],
    [0, -1, 0],
  ];
  const sharpenMat = cv.matFromArray(3, 3, cv.CV_32FC1 as number, sharpen.flat());
  const square = cv.getStructuringElement(cv.MORPH_RECT as number, new cv.Size(21, 21));

  const cases = [
    {
      name: 'gaussianBlur σ = 4, float32',
      ours: () => gaussianBlur(floats, 4),
      openCv: viaOpenCv(floats, gaussian),
      atLeast: 2,
    },
    // OpenCV blurs bytes in fixed point.
    {
      name: 'gaussianBlur σ = 4, uint8',
      ours: () => gaussianBlur(bytes, 4),
      openCv: viaOpenCv(bytes, gaussian),
      tolerance: 0.04,
      imageJs: () => image.gaussianBlur({ sigma: 4, size: 33 }),
    },
    ...[2, 50].map((radius) => ({
      name: `boxBlur radius ${radius}, float32`,
      ours: () => boxBlur(floats, radius),
      openCv: viaOpenCv(floats, (from, to) =>
        cv.blur(from, to, new cv.Size(2 * radius + 1, 2 * radius + 1), centre, mirror),
      ),
    })),
    {
      name: 'convolve 3×3, float32',
      ours: () => convolve(floats, sharpen),
      openCv: viaOpenCv(floats, (from, to) => cv.filter2D(from, to, -1, sharpenMat, centre, 0, mirror)),
    },
    {
      name: 'medianFilter radius 1, float32',
      ours: () => medianFilter(floats, 1),
      openCv: viaOpenCv(floats, (from, to) => cv.medianBlur(from, to, 3)),
    },
    {
      name: 'maximumFilter radius 10, float32',
      ours: () => maximumFilter(floats, 10),
      openCv: viaOpenCv(floats, (from, to) => cv.dilate(from, to, square)),
    },
  ];

  const printRow = startTable('Filters on 2048×2048, copies included', [
    'filter'.padEnd(32),
    '@grid',
    'OpenCV.js',
    'image-js',
    'OpenCV.js / @grid',
  ]);
  for (const { name, ours, openCv, ...rest } of cases) {
    const {
      imageJs,
      atLeast,
      tolerance = 1e-5,
    }: { imageJs?: () => unknown; atLeast?: number; tolerance?: number } = rest;
    requireAgreement(name, ours().data, openCv(), tolerance);
    const times = await race({ ours, openCv }, { budget: 2000 });
    const slow = imageJs && (await race({ imageJs }, { budget: 2000 }));
    printRow([
      name,
      formatTime(times.ours),
      formatTime(times.openCv),
      formatTime(slow?.imageJs),
      formatRatio(times.openCv / times.ours, { atLeast }),
    ]);
  }
}
