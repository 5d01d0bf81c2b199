import { type Point, rotate90 } from '@grid/core';
import { type State, types } from '@grid/observe/state';
import { AROUND_THE_CRATER, sampleTerrain } from './sources.js';

/**
 * Completes the state of a wrapper page that was made while the sample lay on its side, with north to the right.
 * Such a state lacks `changesOnly`. It lists only what differed from that sample, and its positions are on it.
 */
export function withSidewaysSample(state: State): State {
  const { grid } = sampleTerrain();
  const turned = ({ x, y }: Point) => ({ x: grid.height - y, y: x });
  const sideways = {
    'terrain.heights': types.grid.toState(rotate90(grid)),
    'view.center': { x: 43.5, y: 30.5 },
    'measure.line': { from: { x: 5.4375, y: 22.875 }, to: { x: 81.5625, y: 41.9375 } },
    'measure.polygon': AROUND_THE_CRATER.map(turned),
  };
  const isPlaced = Object.keys(sideways).some((id) => id in Object(state.elements));
  return state.changesOnly || !isPlaced ? state : { ...state, elements: { ...sideways, ...state.elements } };
}
