import { resize } from '@grid/sampler';
import { Pica } from 'pica';
import sharp from 'sharp';
import { race } from '../../harness/race.js';
import { formatRatio, formatTime, startTable } from '../../harness/table.js';
import { picture } from './pictures.js';

const [FROM, TO] = [2048, 700];

/** The peers round in fixed point, and sharp extends the border, so single values may differ by a few levels. */
function requireLikeness(name: string, ours: Uint8Array, theirs: Uint8Array): void {
  const error = ours.reduce((sum, value, i) => sum + Math.abs(value - theirs[i]), 0) / ours.length;
  if (!(error < 1.5)) throw new Error(`${name} differs by ${error} levels on average`);
}

export async function raceResizing(): Promise<void> {
  sharp.concurrency(1);
  sharp.cache(false);
  const resizer = new Pica({ features: ['js', 'wasm'] });
  const row = startTable(`resize, lanczos3, RGBA, ${FROM}×${FROM} to ${TO}×${TO}`, [
    'picture    ',
    '@grid',
    'pica',
    'sharp',
    'pica ÷ @grid',
    '@grid ÷ sharp',
  ]);
  for (const alpha of ['opaque', 'translucent'] as const) {
    const source = picture(FROM, alpha);
    const size = { width: FROM, height: FROM };
    const contenders = {
      ours: () => resize(source, { width: TO, filter: 'lanczos3' }).data,
      pica: () =>
        resizer.resizeBuffer({ src: source.data, ...size, toWidth: TO, toHeight: TO, filter: 'lanczos3' }),
      sharp: () =>
        sharp(source.data, { raw: { ...size, channels: 4 } })
          .resize(TO, TO, { kernel: 'lanczos3' })
          .raw()
          .toBuffer(),
    };
    for (const peer of ['pica', 'sharp'] as const)
      requireLikeness(peer, contenders.ours(), await contenders[peer]());
    const times = await race(contenders);
    row([
      alpha,
      ...[times.ours, times.pica, times.sharp].map(formatTime),
      formatRatio(times.pica / times.ours, { atLeast: 1.5 }),
      formatRatio(times.ours / times.sharp, { atMost: 1.4 }),
    ]);
  }
}
