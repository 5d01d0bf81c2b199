import { FormatError } from '../errors/errors.js';

/** One `KEYWORD[…]` of well-known text, in version 1, version 2 or Esri's dialect. */
export interface WktNode {
  /** In capitals. */
  readonly keyword: string;
  /** The quoted texts, bare words and numbers, in their order. */
  readonly values: string[];
  readonly children: WktNode[];
  /** The node as it was written. */
  text: string;
}

const DEEPEST = 32;
const LONGEST = 1 << 16;

/** The nodes at the top: one, or in Esri's compound systems two. */
export function parseWkt(text: string): WktNode[] {
  const damaged = new FormatError("the coordinate system's WKT is cut off or damaged");
  if (text.length > LONGEST) throw damaged;
  const top: WktNode = { keyword: '', values: [], children: [], text };
  const open = [{ node: top, start: 0 }];
  const token = /[\s,]*(?:"((?:[^"]|"")*)"|([^\s,"[\]()]+)(\s*[[(])?|([\])])|$)/y;
  while (token.lastIndex < text.length) {
    const match = token.exec(text);
    if (!match || open.length > DEEPEST) throw damaged;
    const [whole, quoted, word, opens, closes] = match as (string | undefined)[];
    const { node, start } = open[open.length - 1];
    if (word && opens) {
      const child = { keyword: word.toUpperCase(), values: [], children: [], text: '' };
      node.children.push(child);
      open.push({ node: child, start: match.index + (whole ?? '').indexOf(word) });
    } else if (closes) {
      if (open.pop()?.node === top) throw damaged;
      node.text = text.slice(start, token.lastIndex);
    } else if ((quoted ?? word) !== undefined) node.values.push(quoted?.replaceAll('""', '"') ?? word ?? '');
  }
  if (open.length > 1 || top.children.length === 0) throw damaged;
  return top.children;
}

export const childOf = (node: WktNode | undefined, keyword: RegExp): WktNode | undefined =>
  node?.children.find((child) => keyword.test(child.keyword));

/** The first node with such a keyword, from these downwards. */
export function findNode(nodes: readonly WktNode[], keyword: RegExp): WktNode | undefined {
  for (const node of nodes) {
    const found = keyword.test(node.keyword) ? node : findNode(node.children, keyword);
    if (found) return found;
  }
  return undefined;
}

/** The EPSG code that a node claims for itself. */
export function codeOf(node: WktNode | undefined): number | undefined {
  const [authority = '', code] = childOf(node, /^(AUTHORITY|ID)$/)?.values ?? [];
  return /^EPSG$/i.test(authority) && /^\d{1,9}$/.test(code) ? Number(code) : undefined;
}

/** The metres or radians in a system's unit, which version 2 may state on each axis. */
export function unitOf(node: WktNode | undefined): number | undefined {
  const unit = childOf(node, /^(LENGTH|ANGLE)?UNIT$/) ?? childOf(childOf(node, /^AXIS$/), /UNIT$/);
  const size = Number(unit?.values[1]);
  return size > 0 && size < Infinity ? size : undefined;
}

/** A name without what dialects disagree on: capitals, blanks and punctuation. */
export const plainName = (name = ''): string => name.toLowerCase().replace(/[^a-z\d]/g, '');
