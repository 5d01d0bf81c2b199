import { FormatError, type Ground, LimitError } from '@grid/core';
import { parseNumber } from '@grid/core/kernel';
import { type CoordinateSystem, DEGREES, FLAT, lengthOfName, systemOfText } from '../crs/system.js';
import type { ByteSource } from '../io/byte-source.js';
import { reasonOf } from '../io/bytes.js';
import { type Neighbors, stemOf } from '../io/folder.js';
import { placeByTransform, type Placement } from '../raster/placement.js';
import type { Metadata } from '../read/stored.js';
import { textDecoderFor } from '../text/encoding.js';
import { parseAuxiliary } from './aux-xml.js';

const LONGEST_TEXT = 1 << 26;

/** The endings of a raster's world file: `.tfw` and `.tifw` for a `.tif`, and `.wld` for any. */
function worldFileEndings(name: string): string[] {
  const ending = name.slice(stemOf(name).length + 1).toLowerCase();
  return [...(ending.length > 1 ? [`.${ending[0]}${ending.at(-1)}w`, `.${ending}w`] : []), '.wld'];
}

/** The files beside a raster. Each text is read once. */
export class SideFiles {
  /** Why some were passed over. */
  readonly warnings = new Set<string>();
  private readonly texts = new Map<string, Promise<string | undefined>>();

  constructor(
    private readonly name: string,
    private readonly beside: Neighbors | undefined,
  ) {}

  /** The file whose name is the raster's with one more ending. */
  async open(ending: string): Promise<ByteSource | undefined> {
    return this.attempt(this.name + ending, async () => this.beside?.(this.name, ending));
  }

  /** As in GDAL, a side file that cannot be read does not keep the cells from being read. It leaves a warning. */
  async attempt<T>(name: string, read: () => Promise<T> | T): Promise<T | undefined> {
    try {
      return await read();
    } catch (error) {
      const isDamage = error instanceof FormatError && error.status === undefined;
      if (!(isDamage || error instanceof LimitError || 'syscall' in Object(error))) throw error;
      this.warnings.add(`the side file ${name} was passed over, in whole or in part: ${reasonOf(error)}`);
      return undefined;
    }
  }

  /** An ENVI or Esri header. Other software gives that ending to other things. */
  async header(): Promise<string | undefined> {
    const text = (await this.text(this.name, '.hdr')) ?? (await this.text(stemOf(this.name), '.hdr'));
    return !text || /^[ \t]*ENVI\b|^[ \t]*n(cols|rows)[ \t]/im.test(text) ? text : undefined;
  }

  /** The header for a file that could also be read without one: none that gives no size, or that is another file's. */
  async ownHeader(): Promise<string | undefined> {
    const text = await this.header();
    if (!text || !/^[ \t]*(samples|ncols)\b/im.test(text)) return undefined;
    if ((await this.text(this.name, '.hdr')) !== undefined) return text;
    for (const ending of [
      '.bil',
      '.bip',
      '.bsq',
      '.flt',
      ...(/\.r\d+$/i.test(this.name) ? ['.dat', '.raw'] : []),
    ]) {
      const owner = await this.beside?.(stemOf(this.name), ending);
      await owner?.close?.();
      if (owner) return undefined;
    }
    return text;
  }

  /** What GDAL's `.aux.xml` says of the file and of one band. */
  async auxiliary(band: number): Promise<Metadata> {
    const text = await this.text(this.name, '.aux.xml');
    if (text === undefined) return {};
    const name = `${this.name}.aux.xml`;
    return (
      (await this.attempt(name, () => parseAuxiliary(text, band, (read) => this.attempt(name, read)))) ?? {}
    );
  }

  async worldFile(): Promise<Placement | undefined> {
    for (const ending of worldFileEndings(this.name)) {
      const text = await this.text(stemOf(this.name), ending);
      if (text?.trim()) return this.attempt(stemOf(this.name) + ending, () => parseWorldFile(text));
    }
    return undefined;
  }

  async projection(): Promise<CoordinateSystem | undefined> {
    const text = (await this.text(stemOf(this.name), '.prj'))?.replaceAll('\0', '').trim();
    // Esri writes a lone identifier in braces for a system that is not known.
    if (!text || /^\{[\w-]+\}$|^unknown$/i.test(text)) return undefined;
    const system = await this.attempt(`${stemOf(this.name)}.prj`, async () =>
      /^[ \t]*projection[ \t]+\w/im.test(text)
        ? (await import('../crs/arc-info.js')).systemOfArcInfo(text)
        : systemOfText(text),
    );
    const ground = system ? undefined : groundInScraps(text);
    return system ?? (ground && { ground });
  }

  private text(stem: string, ending: string): Promise<string | undefined> {
    const text = this.texts.get(stem + ending) ?? this.attempt(stem + ending, () => this.load(stem, ending));
    this.texts.set(stem + ending, text);
    return text;
  }

  private async load(stem: string, ending: string): Promise<string | undefined> {
    const source = await this.beside?.(stem, ending);
    try {
      if ((source?.size ?? 0) > LONGEST_TEXT)
        throw new LimitError(`it is past the limit of ${LONGEST_TEXT} bytes`);
      const bytes = await source?.read(0, Infinity);
      return (
        bytes &&
        textDecoderFor(bytes.subarray(0, 1 << 14))
          .decode(bytes.slice())
          .replaceAll('\x1a', '')
      );
    } finally {
      await source?.close?.();
    }
  }
}

/** The unit in WKT that is damaged further on, or in PROJ text. */
function groundInScraps(text: string): Ground | undefined {
  if (/^GEOGC|proj=l(onglat|atlon)/i.test(text)) return DEGREES;
  const meters = Number(
    /^PROJC.*?\bPROJECTION\b.*?\bUNIT\["[^"]*",\s*([\d.]+)\s*[,\]]/is.exec(text.slice(0, 4096))?.[1],
  );
  const unit = meters || lengthOfName(/\+units=(\S+)/.exec(text)?.[1]);
  return unit ? { kind: 'flat', unit } : /^PROJC/i.test(text) ? FLAT : undefined;
}

/** Six numbers, of which the last two place the centre of the first cell. */
function parseWorldFile(text: string): Placement {
  const [a, d, b, e, x, y] = text
    .trim()
    .split(/\s+/, 6)
    .map((word) => parseNumber(word.replace(',', '.')) ?? NaN);
  const placement = placeByTransform([x - a / 2 - b / 2, a, b, y - d / 2 - e / 2, d, e]);
  if (placement) return placement;
  throw new FormatError('it does not hold the six numbers of a transform');
}
