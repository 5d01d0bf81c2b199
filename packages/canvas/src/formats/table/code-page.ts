// Numbers read alike in all the old code pages, but names and labels do not.
import { FormatError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import type { Job } from '../../read/job.js';
import { textDecoderFor } from '../../text/encoding.js';

const READ_BYTES = 1 << 18;

/** Plain letters and all that lies beyond ASCII, except blanks and dashes. */
const WORDS = /[a-zA-Z\x80-\x9f\xa1-\u2012\u2015-\uffff]+/g;
/** Letters in one case or with a capital first, of which some are plain; or a unit such as µm². */
const WESTERN_WORD = /^(?=.*[a-zA-Z])(?:\p{Lu}?\p{Ll}+|\p{Lu}+|[µ°][a-zA-Z]+[²³]?)$/u;
const QUOTED = /^[„“‘«](.+)[“”’»]$/;
/** Signs that Western text has no use for, and what Windows-1252 makes of an accented letter in UTF-8. */
const STRAY_SIGN = /[\x80-\x9f¤¦¨¬¯¶¸ƒˆ˜]|[ÂÃ][\xa1-\xbf]/;

/** UTF-16, UTF-8 if the whole file is valid in it, or else Windows-1252 if that gives Western words. */
export async function encodingOf(job: Job): Promise<string> {
  const { encoding } = textDecoderFor(job.head);
  if (encoding.startsWith('utf-16')) return encoding;
  const utf8 = new TextDecoder('utf-8', { fatal: true });
  for (let offset = 0, bytes = job.head; bytes.length > 0;) {
    try {
      // Browsers do not decode from shared memory.
      utf8.decode(bytes.slice(), { stream: true });
    } catch {
      requireWestern(await job.source.read(offset, READ_BYTES));
      return 'windows-1252';
    }
    await job.advance(0);
    bytes = await job.source.read((offset += bytes.length), READ_BYTES);
  }
  return 'utf-8';
}

/** Western text has its accents among plain letters. Other scripts turn into words of little else. */
function requireWestern(bytes: Uint8Array): void {
  // Without `stream`, some versions of Node decode Latin-1 instead.
  const text = new TextDecoder('windows-1252').decode(bytes.slice(), { stream: true });
  let balance = 0;
  let example: string | undefined;
  for (const [word] of text.matchAll(WORDS)) {
    const bare = word.replace(QUOTED, '$1').replace(/(?<=[a-zA-Z])’/g, '');
    const accents = bare.replace(/[a-zA-Z]/g, '').length;
    const isDense = accents > 1 && 2 * accents >= bare.length;
    const isForeign = STRAY_SIGN.test(bare) || (isDense && !WESTERN_WORD.test(bare));
    if (isForeign) example ??= word;
    balance += isForeign ? accents : -accents;
  }
  if (example === undefined || balance < 0) return;
  throw new FormatError(
    `the text is neither UTF-8 nor in a Western code page, which gives ${describeValue(example)}; name its encoding, such as { encoding: 'gbk' }, 'shift_jis' or 'windows-1251'`,
  );
}
