import { type Dtype, ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';

export interface ColorOptions {
  /**
   * Whether the last channel is a straight alpha that weights the others. It applies to uint8 and uint16
   * grids with two or four channels.
   *
   * @defaultValue `true` for four such channels
   */
  readonly alpha?: boolean;
  /**
   * Takes colours as sRGB, and mixes them in linear light. White is 255 in uint8, 65535 in uint16 and 1 in floats.
   *
   * @defaultValue `false`
   */
  readonly linearLight?: boolean;
}

/** How the channels of a cell are mixed. */
export interface Color {
  /** The channel that weights those before it, or −1. */
  readonly alpha: number;
  /** How many channels, from the first, are mixed in linear light. */
  readonly linear: number;
  readonly white: number;
  /** The light of each level of an integer dtype. */
  readonly light: Float64Array | undefined;
}

export const NO_COLOR: Color = { alpha: -1, linear: 0, white: 1, light: undefined };

/**
 * The weight of a transparent cell, 2⁻⁴⁰. It vanishes beside any visible cell, and where there is none it
 * leaves a plain mean, so that hidden colours survive.
 */
export const LEAST_ALPHA = 9.094947017729282e-13;

const WHITE: Partial<Record<Dtype, number>> = {
  uint8: 255,
  uint8clamped: 255,
  uint16: 65535,
  float32: 1,
  float64: 1,
};

const lightTables: Record<number, Float64Array | undefined> = {};

const decodeSrgb = (value: number): number =>
  value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;

export function toLight({ light, white }: Color, value: number): number {
  return light !== undefined && value >>> 0 === value && value <= white
    ? light[value]
    : decodeSrgb(value / white);
}

export function fromLight({ white }: Color, light: number): number {
  const value = white * (light <= 0.04045 / 12.92 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055);
  // The way there and back costs a few roundings, which must not move a whole level.
  const level = Math.round(value);
  return Math.abs(value - level) < 1e-14 * level ? level : value;
}

export function requireFlag(name: string, value: boolean | undefined): boolean | undefined {
  if (value === undefined || typeof value === 'boolean') return value;
  throw new ValidationError(`${name} must be true or false, not ${describeValue(value)}`);
}

/** `dtype` is undefined for bands that differ in it. */
export function chooseColor(dtype: Dtype | undefined, channels: number, options: ColorOptions): Color {
  const white = (dtype && WHITE[dtype]) ?? 0;
  const hasAlpha = channels === 2 || channels === 4;
  const weighted = (requireFlag('alpha', options.alpha) ?? (channels === 4 && white > 1)) && hasAlpha;
  const linear = requireFlag('linearLight', options.linearLight);
  const given = dtype ?? 'mixed dtypes';
  if (weighted && white <= 1) throw new ValidationError(`alpha needs uint8 or uint16, not ${given}`);
  if (linear && white === 0) {
    throw new ValidationError(`linearLight needs uint8, uint16 or floats, not ${given}`);
  }
  return {
    alpha: weighted ? channels - 1 : -1,
    linear: linear ? channels - Number(hasAlpha) : 0,
    white,
    light:
      linear && white > 1
        ? (lightTables[white] ??= new Float64Array(white + 1).map((_, level) => decodeSrgb(level / white)))
        : undefined,
  };
}
