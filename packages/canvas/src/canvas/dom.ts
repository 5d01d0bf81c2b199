import type { PlatformType } from '@grid/core/kernel';

export type DomImageData = PlatformType<
  'ImageData',
  { readonly width: number; readonly height: number; readonly data: Uint8ClampedArray }
>;
export type DomCanvas = PlatformType<'HTMLCanvasElement'>;
export type DomBitmap = PlatformType<'ImageBitmap'>;
export type DomContext = PlatformType<'CanvasRenderingContext2D', unknown>;
export type DomImageSource = DomContext extends { drawImage(image: infer Source, ...rest: never[]): void }
  ? Source
  : never;
export type DomCompositeOperation = DomContext extends { globalCompositeOperation: infer Name }
  ? Name
  : string;
