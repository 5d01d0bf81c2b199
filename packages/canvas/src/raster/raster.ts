export type { Bounds } from '@grid/core';
