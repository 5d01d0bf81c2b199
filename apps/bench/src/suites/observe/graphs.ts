// Loaded once for each library, under its own URL, so that no call site here sees two libraries.
import type * as Observe from '@grid/observe';
import * as preact from '@preact/signals-core';
import * as alien from 'alien-signals';
import { importBaseline } from '../../harness/baseline.js';

type Cell = { value: number };
type Callable = (value?: number) => number;

interface Library {
  source: () => unknown;
  derived: (compute: () => number) => unknown;
  effect: (work: () => void) => unknown;
  read: (node: unknown) => number;
  write: (node: unknown, value: number) => void;
}

export type LibraryName = 'ours' | 'baseline' | 'preact' | 'alien';

const byValue: Pick<Library, 'read' | 'write'> = {
  read: (node) => (node as Cell).value,
  write: (node, value) => void ((node as Cell).value = value),
};

const name = new URL(import.meta.url).search.slice(1) as LibraryName;
const { Property, ...observe } =
  name === 'baseline' ? (await importBaseline<typeof Observe>('observe'))! : await import('@grid/observe');
const own = { source: () => new Property(0), derived: observe.derived, effect: observe.effect, ...byValue };

const LIBRARIES = {
  ours: own,
  baseline: own,
  preact: { source: () => preact.signal(0), derived: preact.computed, effect: preact.effect, ...byValue },
  alien: {
    source: () => alien.signal(0),
    derived: alien.computed,
    effect: alien.effect,
    read: (node) => (node as Callable)(),
    write: (node, value) => void (node as Callable)(value),
  },
} satisfies Record<LibraryName, Library>;

const { source, derived, effect, read, write }: Library = LIBRARIES[name];

const plus = (node: unknown, amount: number): unknown => derived(() => read(node) + amount);
const fan = (head: unknown, width: number): unknown[] =>
  Array.from({ length: width }, (_, i) => plus(head, i));

function chain(head: unknown, length: number): unknown {
  let tail = head;
  for (let i = 0; i < length; i++) tail = plus(tail, 1);
  return tail;
}

function diamond(head: unknown, width: number): unknown {
  const sides = fan(head, width);
  return derived(() => sides.reduce<number>((sum, side) => sum + read(side), 0) / width);
}

/** Each gives the nodes that effects watch. */
const SHAPES: Record<string, (head: unknown) => unknown[]> = {
  'chain of 10': (head) => [chain(head, 10)],
  'chain of 1000': (head) => [chain(head, 1000)],
  'diamond, 2 wide': (head) => [diamond(head, 2)],
  'diamond, 100 wide': (head) => [diamond(head, 100)],
  '50 diamonds in a row': (head) => [Array.from({ length: 50 }).reduce((tail) => diamond(tail, 2), head)],
  'fan of 1000 derived': (head) => fan(head, 1000),
  'fan of 1000 effects': (head) => new Array<unknown>(1000).fill(head),
};

export const WRITES = 100;
export const shapes = Object.keys(SHAPES);

/** Builds a graph. The result makes `WRITES` writes to its head, and gives the sum of what the effects saw. */
export function build(shape: string): () => number {
  const head = source();
  const seen = new Float64Array(1);
  for (const leaf of SHAPES[shape](head)) effect(() => void (seen[0] += read(leaf)));
  return () => {
    seen[0] = 0;
    for (let i = 1; i <= WRITES; i++) write(head, i);
    return seen[0];
  };
}
