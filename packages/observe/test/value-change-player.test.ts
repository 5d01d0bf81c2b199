import { NumberProperty, Property } from '@grid/observe';
import { ContinuousClip, Mixer, ValueChangePlayer } from '@grid/observe/sound';
import { expect, it } from 'vitest';

function setUp(options = {}, range = { min: 0, max: 6 }) {
  const log = [];
  const names = ['up', 'down', 'min', 'max'];
  const players = Object.fromEntries(names.map((name) => [name, { play: () => log.push(name) }]));
  const player = new ValueChangePlayer(range, { ...players, minInterval: 0, ...options });
  const heard = (old, value, method = 'playIfThresholdReached') => (
    player[method](value, old),
    log.splice(0).join()
  );
  return heard;
}

it.each([
  [0.2, 0.8, ''],
  [0.8, 1, 'up'],
  [1, 1.2, ''],
  [1, 0.8, ''],
  [1.2, 1, 'down'],
  [0.5, 4.5, 'up'],
  [0, 0.3, ''],
  [5.9, 6, 'max'],
  [6, 5.9, ''],
  [0.1, 0, 'min'],
  [0.1, 1e-12, 'down'],
  [6, 6, ''],
  [1, NaN, ''],
])('from %d to %d plays "%s"', (old, value, expected) => {
  expect(setUp()(old, value)).toBe(expected);
});

it('spaces thresholds from the minimum, despite rounding, at any scale', () => {
  expect(setUp({ spacing: 0.1 }, { min: 0, max: 1 })(0.25, 0.3)).toBe('up');
  expect(setUp({ spacing: 4 }, { min: 1, max: 10 })(4.5, 5)).toBe('up');
  expect(setUp({ thresholds: 1 }, { min: 0, max: 2e-12 })(0.9e-12, 1.1e-12)).toBe('up');
  expect(setUp({ thresholds: 0 })(1, 5)).toBe('');
  expect(setUp({ constrain: Math.round })(0.2, 0.6)).toBe('up');
});

it('follows a range that changes', () => {
  const range = new Property({ min: 0, max: 6 });
  const heard = setUp({}, range);
  range.value = { min: 0, max: 60 };
  expect([heard(5, 6), heard(9, 11)]).toEqual(['', 'up']);
});

it('plays for any change on request, and treats the ends as it is told', () => {
  expect(setUp()(0.2, 0.3, 'playForChange')).toBe('up');
  expect(setUp()(0.3, 0.1 + 0.2, 'playForChange')).toBe('');
  expect(setUp({ max: 'middle' })(5.9, 6)).toBe('up');
  expect(setUp({ min: null })(1, 0)).toBe('');
  expect(setUp({ enabled: new Property(false) })(1, 0)).toBe('');
});

it('refuses options that make no sense', () => {
  expect(() => setUp({ thresholds: 2, spacing: 1 })).toThrow('not both');
  expect(() => setUp({ spacing: 0 })).toThrow('above 0');
  expect(() => new ContinuousClip(new Property(0))).toThrow('a range');
  expect(() => new ContinuousClip(new NumberProperty(0))).toThrow('finite');
});

it('stays silent, without an error, where there is no Web Audio', async () => {
  const mixer = new Mixer();
  await mixer.start();
  const property = new NumberProperty(0, { range: { min: 0, max: 1 } });
  const clip = new ContinuousClip(property, { mixer });
  property.value = 0.5;
  expect([mixer.output, clip.isPlaying, clip.playbackRate]).toEqual([undefined, false, 1.25]);
});
