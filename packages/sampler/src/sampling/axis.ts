import type { Edge } from '@grid/core';
import { edgeIndex, requireEdge } from '@grid/core/kernel';
import type { Align } from '../filters/align.js';
import { createWindow, type Window } from '../filters/blend.js';
import { catmullRom } from '../filters/filters.js';

/** One direction of a sampler. A position counts cells from the centre of the first. */
export interface Axis {
  readonly size: number;
  readonly edge: Edge;
  /** A texture coordinate u is at position `u * scale - shift`. */
  readonly scale: number;
  readonly shift: number;
  /** Cells that the filter spans. */
  readonly span: number;
  readonly window: Window;
  /** The cell under the position, or −1 for the constant outside. */
  nearest: number;
}

export function createAxis(size: number, given: Edge, align: Align, span: number): Axis {
  const edge = Number.isNaN(requireEdge(given)) ? 'none' : given;
  const isCorner = align === 'corner';
  return {
    size,
    edge,
    scale: isCorner ? size - 1 : size,
    shift: isCorner ? 0 : 0.5,
    span,
    window: createWindow(span, typeof edge === 'number' ? edge : NaN),
    nearest: 0,
  };
}

/** Sets the axis's window to `position[which]`. False where there is nothing to read. */
export function moveWindow(axis: Axis, position: Float64Array, which: number): boolean {
  const { size, edge, span, window } = axis;
  let at = position[which];
  if (at - at !== 0) return false;
  if (edge === 'none') {
    if (at < -0.5 || at > size - 0.5) return false;
    at = Math.min(Math.max(at, 0), size - 1);
  } else if (at < -2 || at > size + 1) {
    // Brought near, so that cells stay small integers however far out the point is.
    at = edge === 'repeat' || edge === 'mirror' ? at % (2 * size) : at < 0 ? -2 : size + 1;
  }
  const beyond = edge === 'none' ? 'clamp' : edge;
  const before = Math.floor(at);
  const fraction = at - before;
  const { cells, weights, standInWeights } = window;
  axis.nearest = edgeIndex((fraction < 0.5 ? before : before + 1) | 0, size, beyond);
  if (span === 1 || fraction === 0) {
    window.count = weights[0] = standInWeights[0] = 1;
    cells[0] = axis.nearest;
    return true;
  }
  window.count = span;
  const lead = (span >> 1) - 1;
  for (let k = 0; k < span; k++) {
    const distance = Math.abs(k - lead - fraction);
    cells[k] = edgeIndex((before + k - lead) | 0, size, beyond);
    standInWeights[k] = Math.max(0, 1 - distance);
    weights[k] = span === 2 ? 1 - distance : catmullRom(distance);
  }
  return true;
}
