export { childOf, codeOf, findNode, parseWkt, plainName, unitOf, type WktNode } from '@grid/core/kernel';

export const quote = (text: string): string => `"${text.replaceAll('"', "'")}"`;

export const authority = (code: number | string): string => `AUTHORITY["EPSG","${code}"]`;
