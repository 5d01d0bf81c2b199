// Node's own zlib where there is one, and its port to JavaScript elsewhere.
import { FormatError } from '@grid/core';
import { bytesOf, reasonOf } from '../io/bytes.js';
import { nodeZlib } from '../io/node.js';
import { loadLibrary } from '../io/load-library.js';

/** Deflate shrinks data by at most this factor. */
const BEST_RATIO = 1032;

/** Input goes to pako in pieces this long, so that it can be stopped within 4 MB of output. */
const PIECE = 4096;

/** A shorter result is inflated sooner than it is handed to another thread and back. */
const WORTH_A_THREAD = 1 << 17;

export const undecodable = (cause: unknown): FormatError =>
  new FormatError(`the compressed data is cut off or damaged: ${reasonOf(cause)}`, { cause });

export const tooLong = (limit: number): FormatError =>
  new FormatError(`the compressed data holds more than the ${limit} bytes that the header promises`);

export function requireInflatable(compressed: number, promised: number): void {
  if (promised > BEST_RATIO * (compressed + 1)) {
    throw new FormatError(
      `the data is cut off: ${compressed} compressed bytes cannot hold the ${promised} that the header promises`,
    );
  }
}

type Parts = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** What stands around the deflated data. */
type Wrapping = 'zlib' | 'gzip' | 'raw';

/** Inflates piece by piece, and no further than the caller reads. */
export async function* inflatePieces(parts: Parts, wrapping: Wrapping = 'zlib'): AsyncGenerator<Uint8Array> {
  const zlib = nodeZlib();
  // A failure to get the input is not damage to it.
  let inputFailure: { error: unknown } | undefined;
  async function* input(): AsyncGenerator<Uint8Array> {
    try {
      yield* parts;
    } catch (error) {
      inputFailure = { error };
    }
  }
  try {
    if (zlib === undefined) return yield* inflatePortably(input(), wrapping);
    const create = { zlib: zlib.createInflate, gzip: zlib.createGunzip, raw: zlib.createInflateRaw }[
      wrapping
    ];
    const stream = create({ chunkSize: 1 << 18, windowBits: 15 });
    const feed = process.getBuiltinModule('node:stream').Readable.from(input(), { highWaterMark: 1 });
    for await (const piece of feed.pipe(stream)) yield bytesOf(piece as Uint8Array);
  } catch (cause) {
    throw inputFailure ? inputFailure.error : cause instanceof FormatError ? cause : undecodable(cause);
  }
}

async function* inflatePortably(parts: Parts, wrapping: Wrapping): AsyncGenerator<Uint8Array, void> {
  const stream = new (await loadLibrary('the package pako', import('pako'))).Inflate({
    raw: wrapping === 'raw',
    windowBits: wrapping === 'gzip' ? 31 : 15,
  });
  const pieces: Uint8Array[] = [];
  stream.onData = (piece) => pieces.push(piece);
  for await (const part of parts) {
    for (let at = 0; at < part.length && !stream.ended; at += PIECE) {
      stream.push(part.subarray(at, at + PIECE));
      if (stream.err) throw new Error(stream.msg);
      yield* pieces.splice(0);
    }
  }
  if (!stream.ended) throw new Error('unexpected end of file');
}

/** Inflates a whole stream into new memory, and refuses one that holds more than `limit` bytes. */
export async function inflate(bytes: Uint8Array, limit: number, raw = false): Promise<Uint8Array> {
  const room = Math.min(limit, BEST_RATIO * (bytes.length + 1));
  const zlib = nodeZlib();
  if (zlib) {
    try {
      // One chunk with a byte to spare, so that zlib neither starts a second nor joins them.
      const options = { chunkSize: Math.max(64, room + 1), maxOutputLength: limit };
      if (room < WORTH_A_THREAD)
        return bytesOf((raw ? zlib.inflateRawSync : zlib.inflateSync)(bytes, options));
      return await new Promise((resolve, reject) =>
        (raw ? zlib.inflateRaw : zlib.inflate)(bytes, options, (error, result) =>
          error ? reject(error) : resolve(bytesOf(result)),
        ),
      );
    } catch (cause) {
      throw (cause as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE'
        ? tooLong(limit)
        : undecodable(cause);
    }
  }
  const whole = new Uint8Array(room);
  let filled = 0;
  for await (const piece of inflatePieces([bytes], raw ? 'raw' : 'zlib')) {
    if (filled + piece.length > room) throw tooLong(limit);
    whole.set(piece, filled);
    filled += piece.length;
  }
  return whole.subarray(0, filled);
}
