// The interfaces, and the plain twins, are in src/kernels.
export * from './vector';
export * from './matrix-vector';
export * from './product';
export * from './triangle';
export * from './movement';
export * from './secular';
