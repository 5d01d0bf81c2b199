import { Grid, GridError } from '@grid/core';
import { derived, Emitter, NumberProperty, Property } from '@grid/observe';
import {
  after,
  Animation,
  blend,
  easings,
  every,
  frameClock,
  Spring,
  springEasing,
} from '@grid/observe/animation';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { callsOf, fail } from './support/helpers.js';

function setUp(options, initial = 0) {
  const [property, clock] = [new Property(initial), new Emitter()];
  const make = (more) => new Animation({ property, easing: 'linear', stepEmitter: clock, ...more });
  const animation = make(options);
  const log = [];
  for (const [name, emitter] of Object.entries(animation.events)) emitter.on(() => log.push(name));
  const valuesAfter = (...steps) => steps.map((dt) => (clock.emit(dt), Number(property.value.toFixed(9))));
  return { property, clock, make, animation, log, valuesAfter };
}

describe('Animation', () => {
  it('takes its start when the delay ends, carries time over, and reports each stage', async () => {
    const { property, clock, animation, log, valuesAfter } = setUp({ to: 20, duration: 1, delay: 0.5 });
    const { finished } = animation;
    const leftOver = callsOf((listener) => animation.events.finish.on(listener));
    animation.start().start();
    property.value = 10;
    expect([animation.running.value, animation.animating.value]).toEqual([true, false]);
    expect(valuesAfter(0.25, 0.5, 1)).toEqual([10, 12.5, 20]);
    expect(log).toEqual(['start', 'begin', 'update', 'update', 'finish', 'end']);
    expect([await finished, leftOver, clock.listenerCount]).toEqual([true, [[0.25]], 0]);
  });

  it('is at 80 at 120 ms of 0 to 100 and back, by a turn or by a chain', () => {
    const turn = setUp({ to: 100, duration: 0.1, repeat: 1, alternate: true });
    turn.animation.start();
    expect(turn.valuesAfter(0.12, 1)).toEqual([80, 0]);
    const chain = setUp({ to: 100, duration: 0.1 });
    chain.animation.chain(chain.make({ to: 0, duration: 0.1 }));
    chain.animation.start();
    expect(chain.valuesAfter(0.06, 0.06, 1)).toEqual([60, 80, 0]);
  });

  it.each([
    [{ delta: 4, speed: 1 }, [11, 14]],
    [{ to: 2, speed: 2 }, [8, 2]],
    [{ from: 2, duration: 4 }, [4, 10]],
    [{ from: 0, to: 8, duration: 4, reverse: true }, [6, 0]],
    [{ to: 13, duration: 0.75, repeat: Infinity }, [11, 11]],
  ])('follows %j', (options, expected) => {
    const { animation, valuesAfter } = setUp(options, 10);
    animation.start();
    expect(valuesAfter(1, 3)).toEqual(expected);
  });

  it('ends at once with zero duration, and on time despite rounding', () => {
    const instant = setUp({ to: 5, duration: 0, repeat: Infinity });
    instant.animation.start();
    expect([instant.property.value, instant.log.at(-1)]).toEqual([5, 'end']);
    const { animation, valuesAfter } = setUp({ to: 1, duration: 1 });
    animation.start();
    valuesAfter(...new Array(10).fill(0.1));
    expect(animation.running.value).toBe(false);
  });

  it('stops in place, breaks the chain, and starts afresh', async () => {
    const { animation, make, log, valuesAfter } = setUp({ delta: 10, duration: 1 });
    const next = animation.chain(make({ to: 0, duration: 1 }));
    animation.start();
    valuesAfter(0.5);
    animation.stop();
    expect([await animation.finished, next.running.value, log.slice(-2)]).toEqual([
      false,
      false,
      ['stop', 'end'],
    ]);
    animation.start();
    expect(valuesAfter(0.5)).toEqual([10]);
    animation.dispose();
    expect([await animation.finished, valuesAfter(1)]).toEqual([false, [10]]);
  });

  it('moves several targets as one change, timed by the one with a speed', () => {
    const [x, y, object] = [new Property(0), new Property(0), { size: 1 }];
    let color;
    const gaps = callsOf((listener) => derived(() => x.value - y.value).onChange(listener));
    const targets = [
      { property: x, to: 8, speed: 4 },
      { get: y.get, set: (value) => y.set(value), to: 8 },
      { object, attribute: 'size', delta: 4, easing: 'quadraticIn' },
      { set: (value) => (color = value), from: '#000', to: '#fff' },
    ];
    new Animation({ targets, easing: 'linear', stepEmitter: null }).start().step(1);
    expect([x.value, gaps, object.size, color]).toEqual([4, [], 2, '#808080']);
  });

  it('takes blend, distance and add', () => {
    const { animation, clock, property } = setUp(
      {
        delta: 'bcde',
        speed: 2,
        add: (a, b) => a + b,
        distance: (a, b) => b.length - a.length,
        blend: (a, b, t) => b.slice(0, 1 + 4 * t),
      },
      'a',
    );
    animation.start();
    clock.emit(1);
    expect(property.value).toBe('abc');
  });

  it('measures and adds vectors', () => {
    const { animation, clock, property } = setUp({ delta: { x: 6, y: 8 }, speed: 5 }, { x: 1, y: 1 });
    animation.start();
    clock.emit(1);
    expect(property.value).toEqual({ x: 4, y: 5 });
  });

  it('keeps a number property whole and in range, and refuses an end outside it', () => {
    const property = new NumberProperty(0, { range: { min: 0, max: 10 }, integer: true });
    const options = { property, duration: 1, easing: springEasing({ dampingRatio: 0.2 }), stepEmitter: null };
    const animation = new Animation({ ...options, to: 10 }).start();
    for (let i = 0; i < 100; i++) animation.step(0.01);
    expect(property.value).toBe(10);
    expect(() => new Animation({ ...options, to: 11 }).start()).toThrow('from 0 to 10');
  });

  it('stops when a listener throws', () => {
    const { animation, clock, property } = setUp({ to: 1, duration: 1 });
    animation.start();
    property.onChange(() => fail('no'));
    expect(() => clock.emit(0.5)).toThrow('no');
    expect([animation.running.value, clock.listenerCount]).toEqual([false, 0]);
  });

  it('runs a long chain without nesting, and names an endless one', () => {
    const { animation, make, property } = setUp({ delta: 1, duration: 0 });
    let last = animation;
    for (let i = 1; i < 5000; i++) last = last.chain(make({ delta: 1, duration: 0 }));
    animation.start();
    expect(property.value).toBe(5000);
    last.chain(animation);
    expect(() => animation.start()).toThrow('a cycle');
  });

  it.each([
    [{ to: 1 }, 'exactly one length'],
    [{ to: 1, duration: 1, speed: 1 }, 'exactly one length'],
    [{ to: 1, delta: 1, duration: 1 }, 'either to or delta'],
    [{ duration: 1 }, 'give to, delta or from'],
    [{ to: 1, duration: 1, set() {} }, 'exactly one of'],
    [{ to: 1, duration: 1, property: undefined, set() {} }, 'set needs get'],
    [{ to: 1, duration: 1, property: derived(() => 1) }, 'writable'],
    [{ to: 1, duration: 1, property: undefined, object: {}, attribute: 'x' }, 'no attribute "x"'],
    [{ targets: [], duration: 1 }, 'belongs in each target'],
    [{ to: 1, duration: -1 }, 'duration'],
    [{ to: 1, speed: 0 }, 'speed'],
    [{ to: 1, duration: 1, repeat: 0.5 }, 'repeat'],
    [{ to: 1, duration: 1, easing: 'toString' }, 'easing'],
  ])('refuses %j', (options, message) => {
    expect(() => setUp(options)).toThrow(GridError);
    expect(() => setUp(options)).toThrow(message);
  });
});

describe('blend', () => {
  class Point {
    constructor(x) {
      this.x = x;
    }
  }

  it.each([
    [
      [0, 10],
      [4, 20],
      [1, 12.5],
    ],
    [new Point(0), new Point(8), new Point(2)],
    [
      { r: 0, g: 100, b: 0, space: 'rgb' },
      { r: 100, g: 0, b: 0, space: 'rgb' },
      { r: 25, g: 75, b: 0, space: 'rgb' },
    ],
    ['#f00', 'rgb(0 0 100%)', '#bf0040'],
    ['transparent', 'rgba(255, 0, 0, 1)', '#ff000040'],
    [
      Grid.from([[0, 255]], { dtype: 'uint8' }),
      Grid.from([[10, 0]]),
      Grid.from([[3, 191]], { dtype: 'uint8' }),
    ],
    [Grid.from([[NaN, 0]]), Grid.from([[1, 1]]), Grid.from([[NaN, 0.25]])],
    [{ blend: (to, t) => `${to} ${t}` }, 'own', 'own 0.25'],
  ])('goes a quarter of the way from %j', (from, to, expected) => {
    expect(blend(from, to, 0.25)).toStrictEqual(expected);
    expect(blend(from, to, 1)).toBe(to);
  });

  it('says what it cannot blend', () => {
    expect(() => blend('left', 'right', 0.5)).toThrow('supply blend');
    expect(() => blend(Grid.from([[1, 2]]), Grid.from([[1], [2]]), 0.5)).toThrow('2×1 to one of 1×2');
  });
});

describe('easings', () => {
  it('have the textbook values', () => {
    const { cubicIn, cubicOut, cubicInOut, linear } = easings;
    expect([cubicIn(0.5), cubicOut(0.5), cubicInOut(0.25), cubicInOut(0.75)]).toEqual([
      1 / 8,
      7 / 8,
      1 / 16,
      15 / 16,
    ]);
    expect(linear.secondDerivative(0)).toBe(0);
  });

  it.each(Object.entries(easings))(
    '%s runs from 0 to 1, with the derivatives of its differences',
    (_, easing) => {
      expect([easing(0), easing(1)]).toEqual([0, 1]);
      const slope = (f, t) => (f(t + 1e-6) - f(t - 1e-6)) / 2e-6;
      for (const t of [0.1, 0.4, 0.6, 0.9]) {
        expect(easing.derivative(t)).toBeCloseTo(slope(easing, t), 6);
        expect(easing.secondDerivative(t)).toBeCloseTo(slope(easing.derivative, t), 6);
      }
    },
  );

  it('include a spring that overshoots as its damping says', () => {
    const easing = springEasing({ dampingRatio: 0.5 });
    const peak = Math.max(...Array.from({ length: 1000 }, (_, i) => easing(i / 1000)));
    expect(peak).toBeCloseTo(1 + Math.exp(-Math.PI / Math.sqrt(3)), 3);
    expect(easing(1)).toBeCloseTo(1, 14);
  });
});

describe('Spring', () => {
  it.each([0, 0.3, 1, 1 + 1e-12, 4])(
    'agrees with small Euler steps through a new target, at damping %d',
    (dampingRatio) => {
      const property = new Property(0);
      const spring = new Spring(property, { stiffness: 25, dampingRatio, stepEmitter: null });
      let [x, v] = [0, 0];
      for (const target of [10, -3]) {
        spring.target = target;
        spring.step(0.3);
        for (let i = 0; i < 300_000; i++)
          x += 1e-6 * (v += 1e-6 * (25 * (target - x) - 10 * dampingRatio * v));
        expect(property.value).toBeCloseTo(x, 3);
        expect(spring.velocity).toBeCloseTo(v, 3);
      }
    },
  );

  it('comes to rest exactly, on whole numbers too, and leaves the clock', () => {
    const [property, stepEmitter] = [new NumberProperty(0, { integer: true }), new Emitter()];
    const spring = new Spring(property, { stepEmitter });
    spring.target = 3;
    for (let i = 0; i < 200; i++) stepEmitter.emit(0.01);
    expect([property.value, spring.moving.value, stepEmitter.listenerCount]).toEqual([3, false, 0]);
  });
});

describe('the clock', () => {
  it('runs only while something listens', async () => {
    vi.useFakeTimers();
    try {
      const property = new Property(0);
      expect(vi.getTimerCount()).toBe(0);
      const { finished } = new Animation({ property, to: 1, duration: 0.16, easing: 'linear' }).start();
      vi.advanceTimersByTime(80);
      expect(property.value).toBeCloseTo(0.5, 9);
      vi.advanceTimersByTime(80);
      expect([await finished, frameClock.listenerCount, vi.getTimerCount()]).toEqual([true, 0, 0]);
    } finally {
      vi.useRealTimers();
    }
  });

  it('fires a timeout once, and not if it was cancelled in the same step', () => {
    const stepEmitter = new Emitter();
    const log = [];
    after(1, (leftOver) => (log.push(leftOver), cancel()), { stepEmitter });
    const cancel = after(1, () => log.push('cancelled'), { stepEmitter });
    for (let i = 0; i < 3; i++) stepEmitter.emit(0.75);
    expect([log, stepEmitter.listenerCount]).toEqual([[0.5], 0]);
  });

  it('fires an interval as often as fits, however time is cut up', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(400)), (steps) => {
        const [stepEmitter, tick] = [new Emitter(), vi.fn()];
        every(0.1, tick, { stepEmitter });
        for (const milliseconds of steps) stepEmitter.emit(milliseconds / 1000);
        expect(tick).toHaveBeenCalledTimes(Math.floor(steps.reduce((a, b) => a + b, 0) / 100));
      }),
    );
    expect(() => every(0, () => {})).toThrow('longer than 0');
  });
});

it.each([
  [0.3, 0.1 + 0.2, {}],
  [1e16, 1e16 + 2, { dampingRatio: 0.3 }],
  [0, Number.MIN_VALUE, {}],
  [0, 1, { tolerance: 0 }],
])('brings a spring to rest from %d to %d with %j', (from, to, options) => {
  const [property, stepEmitter] = [new Property(from), new Emitter()];
  new Spring(property, { ...options, stepEmitter }).target = to;
  for (let frame = 0; frame < 300; frame++) stepEmitter.emit(1 / 60);
  expect([property.value, stepEmitter.listenerCount]).toEqual([to, 0]);
});

it('brings a spring to rest on a property that ignores small changes', () => {
  const [property, stepEmitter] = [
    new Property(0, { equals: (a, b) => Math.abs(a - b) < 0.1 }),
    new Emitter(),
  ];
  new Spring(property, { stepEmitter }).target = 1;
  for (let frame = 0; frame < 300; frame++) stepEmitter.emit(1 / 60);
  expect([Math.abs(property.value - 1) < 0.1, stepEmitter.listenerCount]).toEqual([true, 0]);
});
