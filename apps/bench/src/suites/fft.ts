import assert from 'node:assert';
import { createRequire } from 'node:module';
import { Matrix, randomUniform } from '@grid/linalg';
import { fft, rfft } from '@grid/linalg/fft';
import FFT from 'fft.js';
import ndarray from 'ndarray';
import { type Contender, race } from '../harness/race.js';
import { formatRatio, formatTime, startTable } from '../harness/table.js';
import { agree } from './linalg/agreement.js';

const ndarrayFft = createRequire(import.meta.url)('ndarray-fft') as (
  direction: 1,
  re: ndarray.NdArray,
  im: ndarray.NdArray,
) => void;

const printRow = startTable('Forward transforms, each into storage made beforehand', [
  '',
  '@grid',
  'fft.js',
  'ndarray-fft',
  'best peer ÷ ours',
]);

async function measure(rows: number, cols: number, isReal: boolean): Promise<void> {
  const re = randomUniform({ rows, cols, seed: 1 }),
    im = isReal ? Matrix.zeros(rows, cols) : randomUniform({ rows, cols, seed: 2 });
  const terms = isReal ? cols / 2 + 1 : cols,
    out = { re: Matrix.zeros(rows, terms), im: Matrix.zeros(rows, terms) };
  const ours = (): unknown => (isReal ? rfft(re, { out }) : fft({ re, im }, { out }));
  const [x, y] = [re, im].map(({ data }) => ndarray(data.slice(), rows === 1 ? [cols] : [rows, cols]));
  const contenders: Record<string, Contender> = {
    ours,
    // It works in place, so it needs its input again each time.
    'ndarray-fft': () => {
      x.data.set(re.data);
      y.data.set(im.data);
      ndarrayFft(1, x, y);
    },
  };

  const check = (name: string, values: ArrayLike<number>): void =>
    assert(
      agree(
        out.re.data.subarray(0, 30),
        Array.from({ length: 30 }, (_, k) => values[k]),
      ),
      `${name} differs`,
    );
  ours();
  // Its exponent has the other sign, which swapping the parts undoes.
  ndarrayFft(1, y, x);
  check('ndarray-fft', x.data);

  if (rows === 1 && Number.isInteger(Math.log2(cols))) {
    const plan = new FFT(cols),
      spectrum = new Float64Array(2 * cols);
    const pairs = spectrum.map((_, k) => (k % 2 === 0 ? re : im).data[k >> 1]);
    const work = (): void =>
      isReal ? plan.realTransform(spectrum, re.data) : plan.transform(spectrum, pairs);
    work();
    check(
      'fft.js',
      spectrum.filter((_, k) => k % 2 === 0),
    );
    contenders['fft.js'] = work;
  }

  const times: Partial<Record<string, number>> = await race(contenders, { rounds: 15, budget: 2000 });
  const best = Math.min(times['fft.js'] ?? Infinity, times['ndarray-fft'] ?? Infinity);
  printRow([
    `${isReal ? 'real' : 'complex'}, ${rows === 1 ? cols : `${rows}×${cols}`}`,
    ...['ours', 'fft.js', 'ndarray-fft'].map((name) => formatTime(times[name])),
    formatRatio(best / (times.ours ?? NaN), { atLeast: 1 }),
  ]);
}

for (const n of [64, 256, 1024, 65_536, 1_048_576, 1000, 10_007]) await measure(1, n, false);
for (const n of [1024, 65_536]) await measure(1, n, true);
await measure(512, 512, false);
