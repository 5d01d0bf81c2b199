import { Emitter } from '@grid/observe';
import { after, every } from '@grid/observe/animation';
import { expect, it } from 'vitest';
import { buildApplication } from './support/application.js';
import { buildEditor, checkReplayProgram } from './support/grid-programs.js';

it('replays random runs of writes, undos, groups and motions, made directly or by actions', () => {
  for (let seed = 0; seed < 60; seed++) expect(() => checkReplayProgram(seed), `seed ${seed}`).not.toThrow();
});

it.each([
  [
    'an undo group, then an undo action',
    [0, 0],
    ({ direct, actions }) => [
      direct.group(),
      direct.set(12),
      direct.set(16),
      direct.group(),
      actions.undo(0),
    ],
  ],
  [
    'a direct undo, then a redo action',
    [1, 0],
    ({ direct, actions }) => [direct.set(16), direct.undo(), actions.redo(0)],
  ],
  ['an undo action with nothing to undo', [0, 0], ({ actions }) => actions.undo(0)],
  [
    'an animation started outside an action',
    [0, 10],
    ({ direct, registry }) => [direct.glide(10), registry.step(0.5), registry.step(0.5)],
  ],
  [
    'a timer started outside an action',
    [1, 0],
    ({ actions, registry }) => [
      after(1, () => actions.set(16), { stepEmitter: registry.clock }),
      registry.step(1),
    ],
  ],
])('replays %s', (_, expected, run) => {
  const [live, other] = [buildEditor(), buildEditor()];
  other.direct.set(12);
  live.registry.startRecording();
  run(live);
  const recording = live.registry.stopRecording();
  for (const { registry, grid, x } of [other, live]) {
    registry.replay(recording);
    expect([grid.get(0, 0), x.value]).toEqual(expected);
  }
});

it.each([
  ['after', after, 1],
  ['every', every, 2],
])('replays in the same application while a timer of %s is left waiting', (_, timer, expected) => {
  const { registry, x } = buildEditor();
  const wait = registry.action('wait', () => void timer(1, () => x.value++, { stepEmitter: registry.clock }));
  registry.startRecording();
  wait();
  registry.step(1);
  registry.step(1);
  wait();
  const recording = registry.stopRecording();
  for (let i = 0; i < 2; i++) {
    registry.replay(recording);
    expect(x.value).toBe(expected);
  }
});

it('records what a timer from an earlier recording does', () => {
  const [live, fresh] = [buildEditor(), buildEditor()];
  const stepEmitter = live.registry.clock;
  const wait = live.registry.action('wait', () => void after(1, () => live.x.set(7), { stepEmitter }));
  live.registry.startRecording();
  wait();
  live.registry.stopRecording();
  live.registry.startRecording();
  live.registry.step(1);
  fresh.registry.replay(live.registry.stopRecording());
  expect(fresh.x.value).toBe(7);
});

it('gives the grids and the clock back after a replay', () => {
  const { registry, grid, x, direct } = buildEditor();
  registry.startRecording();
  direct.set(16);
  registry.replay(registry.stopRecording());
  direct.set(12);
  direct.glide(4);
  registry.step(1);
  expect([grid.undo(), grid.get(0, 0), x.value]).toEqual([true, 1, 4]);
});

it('names the first element that drifts, and goes back', async () => {
  const live = buildApplication();
  live.registry.startRecording();
  live.most.value = 20;
  live.camera.zoom = 3;
  const recording = live.registry.stopRecording();
  const { registry, terrain } = buildApplication();
  terrain.fill(1);
  const state = registry.getState();
  const message = 'view.camera is not as the recorded run left it';
  expect(() => registry.replay(recording)).toThrow(message);
  const stepEmitter = new Emitter();
  const played = registry.play(recording, { stepEmitter });
  stepEmitter.emit(1000);
  await expect(played).rejects.toThrow(message);
  expect(registry.getState()).toEqual(state);
  expect([terrain.undo(), terrain.get(0, 0), terrain.undo()]).toEqual([true, 0, false]);
  registry.replay({ ...recording, digest: undefined });
  expect(registry.getValues(['model.most'])).toEqual({ 'model.most': 20 });
});
