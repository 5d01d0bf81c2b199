/** The `+name=value` pairs of PROJ text. A flag has the value `''`. */
export type Parameters = Readonly<Partial<Record<string, string>>>;

/** A shift to WGS 84 that holds in part of a datum's area. `east` is past 180 where that crosses the antimeridian. */
export interface RegionalShift {
  readonly west: number;
  readonly south: number;
  readonly east: number;
  readonly north: number;
  readonly towgs84: string;
}

/** A system before it is compiled. */
export interface Definition {
  readonly parameters: Parameters;
  /** EPSG's code for the datum. Two systems on one datum need no shift, whichever each has towards WGS 84. */
  readonly datum?: number;
  /** The first of these that holds a point counts before the system's own `towgs84`. */
  readonly regions?: readonly RegionalShift[];
}

export function parseParameters(text: string): Parameters {
  const pairs = [...text.matchAll(/(?:^|\s)\+?(\w+)(?:\s*=\s*(\S+))?/g)];
  return Object.fromEntries(pairs.map(([, name, value = '']) => [name.toLowerCase(), value]));
}

export function parseRegion(text: string): RegionalShift {
  const [towgs84, ...edges] = text.split(' ');
  const [west, south, east, north] = edges.map(Number);
  return { west, south, east, north, towgs84 };
}

export function printParameters(parameters: Parameters): string {
  return Object.entries(parameters)
    .flatMap(([name, value]) =>
      value === undefined ? [] : `+${name}${value && `=${value.replaceAll('+', '')}`}`,
    )
    .join(' ');
}

export const numberOf = (parameters: Parameters, name: string, fallback = 0): number =>
  Number(parameters[name] ?? fallback);
