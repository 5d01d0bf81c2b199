import { derived, NumberProperty, Property } from '@grid/observe';
import { Animation } from '@grid/observe/animation';
import { type Registry, types } from '@grid/observe/state';
import type { Decomposition } from '../jobs/decompose.js';
import type { Terrain } from './terrain.js';

const MAX_RANK = 64;
const SWEEP_SECONDS = 6;

export function createLowRank(registry: Registry, { heights }: Terrain) {
  const scope = registry.scope('lowRank');
  const range = derived(() => ({ min: 1, max: Math.min(MAX_RANK, heights.width, heights.height) }));
  const rank = scope.property('rank', new NumberProperty(4, { range, integer: true }), types.number, {
    documentation: 'How many terms of the singular value decomposition are kept.',
    featured: true,
  });
  const onMap = scope.property('onMap', new Property(false), types.boolean, {
    documentation: 'Whether the map shows the approximation in place of the terrain.',
    featured: true,
  });

  /** It follows from the heights, so it is no part of the state. A worker fills it in. */
  const decomposition = new Property<Decomposition | null>(null);
  const error = scope.property(
    'error',
    derived(() => decomposition.value?.errors.at(Math.min(rank.value, decomposition.value.s.length)) ?? NaN),
    types.number,
    { documentation: 'The root-mean-square error of the approximation in metres, or NaN until it is known.' },
  );

  // The first few terms change the picture most, so the sweep is even in the logarithm of the rank.
  let swept = 0;
  const sweep = new Animation({
    set: (share: number) => rank.set((swept = Math.round(range.value.max ** share))),
    from: 0,
    to: 1,
    duration: SWEEP_SECONDS,
    easing: 'linear',
    stepEmitter: registry.clock,
  });
  rank.onChange(() => rank.value === swept || sweep.stop());
  registry.restoring.onChange(() => sweep.stop());
  const toggleSweep = scope.action('sweep', () => void (sweep.running.value ? sweep.stop() : sweep.start()), {
    documentation: 'Runs through the ranks from 1 upwards, or stops doing so.',
  });

  return { rank, onMap, decomposition, error, sweeping: sweep.running, toggleSweep };
}
