/**
 * The type of the instances of a global class, such as `ImageData`. Our declarations name the browser's classes through
 * this, so that they also compile in a project without TypeScript's DOM library, where it gives `Otherwise`.
 */
export type PlatformType<Name extends string, Otherwise = never> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : Otherwise;
