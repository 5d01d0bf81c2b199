import { createRandom, Grid } from '@grid/core';
import { describe, expect, it } from 'vitest';
import { sampleTerrain } from '../src/model/sources.js';
import { createRegistry, createWorkbench } from '../src/model/workbench.js';

const WORK = ['terrain.heights', 'terrain.info', 'relief.range', 'measure.line', 'measure.polygon'];

const fresh = () => createWorkbench(createRegistry());
const slope = (width: number, height: number, lowest: number) => ({
  grid: Grid.generate({ width, height, dtype: 'float32' }, (x, y) => lowest + x + 2 * y),
  info: { ...sampleTerrain().info, title: `from ${lowest}` },
});

describe('undo', () => {
  it('goes back and forth through the states that a list of snapshots has', () => {
    for (let seed = 0; seed < 25; seed++) {
      const random = createRandom({ seed });
      const upTo = (count: number) => Math.floor(random() * count);
      const point = () => ({ x: 9 * random(), y: 6 * random() });
      const { registry, brush, measures, view, history, open } = fresh();
      const snapshot = () => JSON.stringify(registry.getValues(WORK));
      const stroke = () => {
        brush.beginStroke();
        for (let i = upTo(3); i >= 0; i--) brush.dab('raise', point().x, point().y);
        brush.endStroke();
      };
      const edits = [
        stroke,
        () => brush.dab('lower', point().x, point().y),
        () => open(slope(9 + 30 * upTo(2), 6, 100 * random() - 50)),
        () => measures.line.set({ from: point(), to: point() }),
        () => measures.polygon.set([point(), point(), point()]),
        () => registry.setState({ ...registry.getState(), elements: { 'measure.polygon': [point()] } }),
      ];
      const states = [snapshot()];
      let now = 0;
      for (let i = 0; i < 40; i++) {
        const kind = upTo(edits.length + 6);
        if (kind < edits.length) {
          edits[kind]();
          states.splice(++now, Infinity, snapshot());
        } else if (kind < edits.length + 2) {
          history.undo();
          now = Math.max(0, now - 1);
        } else if (kind < edits.length + 4) {
          history.redo();
          now = Math.min(states.length - 1, now + 1);
        } else if (kind === edits.length + 4) {
          const release = history.hold();
          edits[upTo(edits.length)]();
          history.abandon();
          release();
        } else view.zoom.set(view.zoom.range.max);
        expect(snapshot(), `seed ${seed}, step ${i}`).toBe(states[now]);
        expect([history.canUndo.value, history.canRedo.value]).toEqual([now > 0, now < states.length - 1]);
      }
    }
  });

  it('of another terrain brings back the view and the colours, but leaves the sun', () => {
    const { view, display, history, open } = fresh();
    view.zoom.set(5);
    open(slope(9, 6, -10));
    display.azimuth.set(10);
    expect(display.colorMap.value).toBe('land-sea');
    history.undo();
    expect([view.zoom.value, display.colorMap.value, display.azimuth.value]).toEqual([5, 'terrain', 10]);
  });

  it('replays in a workbench that has no history', () => {
    const { registry, brush, history, open } = fresh();
    brush.dab('raise', 20, 20);
    open(slope(9, 6, 0));
    registry.startRecording();
    history.undo();
    history.undo();
    const other = fresh().registry;
    other.replay(registry.stopRecording());
    expect(other.getState()).toEqual(registry.getState());
  });
});
