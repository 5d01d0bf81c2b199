import { bytesOf, concatenate } from '../io/bytes.js';
import { loadLibrary } from '../io/load-library.js';
import { nodeZlib } from '../io/node.js';
import { sideBySide } from './side-by-side.js';

/** On measured data, zlib's level 4 comes within 3% of its default, in two fifths of the time. */
const QUICK = 4;
const THOROUGH = 6;
/** Data that shrinks by more than this is repetitive. There the default gains much, and costs little. */
const REPETITIVE = 10;

const SYNC_FLUSH = 2;
const FINISH = 4;
const ADLER_MODULUS = 65_521;

async function deflateAt(level: number, bytes: Uint8Array, flush: number): Promise<Uint8Array> {
  const zlib = nodeZlib();
  if (zlib === undefined) {
    const { Deflate } = await loadLibrary('the package pako', import('pako'));
    const stream = new Deflate({ level });
    const parts: Uint8Array[] = [];
    stream.onData = (part) => parts.push(part);
    stream.push(bytes, flush);
    return concatenate(parts);
  }
  // With room for all of the result, zlib need not come back to this thread midway.
  const options = { level, finishFlush: flush, chunkSize: bytes.length + (bytes.length >> 6) + 128 };
  return new Promise((resolve, reject) =>
    zlib.deflate(bytes, options, (error, result) => (error ? reject(error) : resolve(bytesOf(result)))),
  );
}

/** A zlib stream, in a buffer that may be as long as the input. */
export async function deflate(bytes: Uint8Array, flush = FINISH): Promise<Uint8Array> {
  const quick = await deflateAt(QUICK, bytes, flush);
  return quick.length * REPETITIVE < bytes.length ? deflateAt(THOROUGH, bytes, flush) : quick;
}

/** A piece of a stream, with the two sums of Adler's checksum over it alone, both counted from 0. */
export interface Piece {
  readonly bytes: Uint8Array;
  readonly sum: number;
  readonly weightedSum: number;
}

/** One zlib stream in parts, from pieces that are deflated side by side. Each ends on a whole byte, so they join up. */
export async function* deflatePieces(pieces: Iterable<Piece>, count: number): AsyncGenerator<Uint8Array> {
  let [a, b, index] = [1, 0, 0];
  yield* sideBySide(pieces, async ({ bytes, sum, weightedSum }) => {
    b = (b + a * (bytes.length % ADLER_MODULUS) + weightedSum) % ADLER_MODULUS;
    a = (a + sum) % ADLER_MODULUS;
    const [isFirst, isLast] = [index === 0, ++index === count];
    const part = await deflate(bytes, isLast ? FINISH : SYNC_FLUSH);
    if (isLast) part.set([b >> 8, b, a >> 8, a], part.length - 4);
    return isFirst ? part : part.subarray(2);
  });
}
