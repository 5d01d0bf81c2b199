import type { Grid, RasterInfo } from '@grid/core';
import type { CoordinateSystem } from '../crs/system.js';
import type { Framing, Placement } from '../raster/placement.js';

/** What a file says beside its cells. */
export interface Metadata {
  readonly placement?: Placement;
  readonly system?: CoordinateSystem;
  readonly noData?: number;
  /** The metres in the unit that the band names. */
  readonly bandUnit?: number;
  readonly details?: Pick<Partial<RasterInfo>, 'format' | 'bands' | 'overviews' | 'scale' | 'offset'>;
}

/** What a decoder gives: the file's own samples, in memory that nothing else uses, and what they mean. */
export interface Stored extends Metadata {
  readonly grid: Grid;
  /** The sample that stands for full brightness. Absent where samples are measurements. */
  readonly maxValue?: number;
  /** RGBA for each sample value. */
  readonly palette?: Uint8Array;
  /** The one colour that is transparent. */
  readonly transparent?: readonly number[];
  /** Whether 0 is white. */
  readonly inverted?: boolean;
  /** As EXIF numbers it. */
  readonly orientation?: number;
  /** Present where the decoder has read only the window, and placed it. */
  readonly framing?: Framing;
  /** The options that the decoder has applied itself. */
  readonly applied?: {
    readonly overview?: boolean;
    readonly band?: boolean;
    readonly noData?: boolean;
  };
}
