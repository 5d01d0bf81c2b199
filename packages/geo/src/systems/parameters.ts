/** The `+name=value` pairs of PROJ text. A flag has the value `''`. */
export type Parameters = Readonly<Partial<Record<string, string>>>;

/** A system before it is compiled. */
export interface Definition {
  readonly parameters: Parameters;
  /** EPSG's code for the datum. Two systems on one datum need no shift, whichever each has towards WGS 84. */
  readonly datum?: number;
}

export function parseParameters(text: string): Parameters {
  const pairs = [...text.matchAll(/(?:^|\s)\+?(\w+)(?:\s*=\s*(\S+))?/g)];
  return Object.fromEntries(pairs.map(([, name, value = '']) => [name.toLowerCase(), value]));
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
