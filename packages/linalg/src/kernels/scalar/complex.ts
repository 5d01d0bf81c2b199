/** Complex numbers, as their real and imaginary parts side by side. */
export interface ComplexParts<T> {
  readonly re: T;
  readonly im: T;
}
