import { FormatError } from '@grid/core';
import { isSampleType, type SampleType } from '../../binary/samples.js';
import { latin1, viewOf } from '../../io/bytes.js';

export interface Header {
  /** As NumPy spells the dtype, such as `<f8`. */
  readonly descriptor: string;
  readonly isFortranOrder: boolean;
  readonly shape: readonly number[];
  /** Where the values start. */
  readonly end: number;
}

const OTHER_KINDS: Partial<Record<string, string>> = {
  c: 'complex numbers',
  O: 'pickled objects',
  U: 'text',
  S: 'text',
  M: 'dates',
  m: 'time spans',
  V: 'records',
  '[': 'records',
};

export function readHeader(head: Uint8Array): Header {
  if (latin1(head, 0, 6) !== '\x93NUMPY' || head.length < 12)
    throw new FormatError('the header is cut off or missing');
  const version = head[6];
  if (version < 1 || version > 3) throw new FormatError(`version ${version} of the format is not supported`);
  const start = version === 1 ? 10 : 12;
  const end = start + (version === 1 ? viewOf(head).getUint16(8, true) : viewOf(head).getUint32(8, true));
  if (end > head.length) throw new FormatError('the header is cut off');
  const text = latin1(head, start, end);
  const descriptor = /descr['"]\s*:\s*['"]?(\[|[^'"]+)/.exec(text)?.[1];
  const order = /fortran_order['"]\s*:\s*(True|False)/.exec(text)?.[1];
  const shape = /shape['"]\s*:\s*\(([\d\sL,]*)\)/.exec(text)?.[1];
  if (!descriptor || !order || shape === undefined)
    throw new FormatError('the header lacks descr, fortran_order or shape');
  return {
    descriptor,
    isFortranOrder: order === 'True',
    shape: (shape.match(/\d+/g) ?? []).map(Number),
    end,
  };
}

/** `f16` is the long double, in 16 bytes. */
export function sampleTypeOf({ descriptor }: Header): SampleType | 'f16' {
  const code = descriptor.replace(/^[<>|=]/, '');
  if (code === 'b1') return 'u1';
  if (code === 'f16' || isSampleType(code)) return code;
  throw new FormatError(
    `the array holds ${OTHER_KINDS[code[0]] ?? 'values of an unknown type'} (${descriptor}), but a grid holds real numbers`,
  );
}
