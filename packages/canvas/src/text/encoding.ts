/**
 * UTF-16 by its byte-order mark or its zero bytes, and otherwise UTF-8 where that is valid. The old code
 * pages agree on everything that a number is written with, so one stands for all.
 */
export function textDecoderFor(head: Uint8Array, known?: string): TextDecoder {
  if (known) return new TextDecoder(known);
  if (head[0] === 0xff && head[1] === 0xfe) return new TextDecoder('utf-16le');
  if (head[0] === 0xfe && head[1] === 0xff) return new TextDecoder('utf-16be');
  const start = head.subarray(0, 256);
  const isAsciiAt = (parity: number): boolean =>
    4 * start.filter((byte, i) => i % 2 === parity && byte > 8 && byte < 127 && start[i ^ 1] === 0).length >
    start.length;
  if (isAsciiAt(0)) return new TextDecoder('utf-16le');
  if (isAsciiAt(1)) return new TextDecoder('utf-16be');
  const isUtf8 = !new TextDecoder().decode(head.slice(), { stream: true }).includes('\ufffd');
  return new TextDecoder(isUtf8 ? 'utf-8' : 'windows-1252');
}
