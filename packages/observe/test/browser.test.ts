import { describeChromium, inFirefox } from '@grid/tooling/chromium';
import { compile } from 'svelte/compiler';
import { expect, it } from 'vitest';
import { usePages } from './support/pages.js';

const expectNear = (actual, expected, share) => expect(Math.abs(actual / expected - 1)).toBeLessThan(share);

// Firefox cannot pause an offline audio context, nor start a live one with no sound device.
const itHears = it.skipIf(inFirefox);

describeChromium('in Chromium', () => {
  const { open } = usePages({
    include: [
      'react',
      'react-dom',
      'react-dom/client',
      'svelte',
      'svelte/internal/client',
      'svelte/internal/init-operations',
    ],
  });
  const inPage = async (work) => (await open()).evaluate(work);

  itHears('a slider sounds up, down and at its ends, at their pitches and level', async () => {
    const { pitches, peak, silences } = await inPage(async () => {
      const { render, ValueChangePlayer } = window.lib;
      const audio = await render(1.2, ({ mixer }) => {
        const player = new ValueChangePlayer({ min: 0, max: 6 }, { mixer });
        const mapped = new ValueChangePlayer({ min: 0, max: 6 }, { mixer, pitch: (value) => value / 2 });
        const move =
          (old, value, by = player) =>
          () =>
            by.playIfThresholdReached(value, old);
        return {
          10: move(0.2, 0.8),
          100: move(0.8, 1),
          200: move(2.5, 1.5),
          300: move(5, 6),
          600: move(1, 0),
          900: move(2, 3, mapped),
        };
      });
      return {
        pitches: [100, 200, 300, 600, 900].map((time) => audio.pitch(time + 2, time + 30)),
        peak: audio.peak(300, 400),
        silences: [audio.peak(0, 99), audio.peak(155, 199)],
      };
    });
    const lower = 2 ** (-1 / 6);
    [880, 880 * lower, 440, 440 * lower, 1320].forEach((hertz, i) => expectNear(pitches[i], hertz, 0.005));
    expect(peak).toBeGreaterThan(0.15);
    expect(peak).toBeLessThan(0.2);
    expect(silences).toEqual([0, 0]);
  });

  itHears('middle sounds keep their distance on the audio clock, and the ends ignore it', async () => {
    const times = await inPage(async () => {
      const { render, ValueChangePlayer } = window.lib;
      const played = [];
      await render(0.1, ({ mixer }) => {
        const note = { play: () => played.push(Math.round(mixer.output.context.currentTime * 1000)) };
        const player = new ValueChangePlayer({ min: 0, max: 6 }, { mixer, up: note, down: note, max: note });
        const to = (value) => () => player.playForChange(value, 3);
        return { 5: to(4), 20: to(6), 35: to(2), 45: to(4) };
      });
      return played;
    });
    expect(times).toEqual([5, 20, 45]);
  });

  itHears('a continuous clip follows its property, holds, fades and stops', async () => {
    const result = await inPage(async () => {
      const { render, ContinuousClip, NumberProperty } = window.lib;
      const playing = [];
      const audio = await render(1.4, ({ mixer, stepEmitter }) => {
        const height = new NumberProperty(0, { range: { min: 0, max: 100 } });
        const clip = new ContinuousClip(height, { mixer, stepEmitter, exponent: 2 });
        const look = () => playing.push([clip.isPlaying, stepEmitter.listenerCount]);
        return {
          100: () => height.set(50),
          545: look,
          555: look,
          800: () => height.set(10),
          900: () => height.set(100),
        };
      });
      const peaks = [
        [0, 99],
        [100, 103],
        [250, 300],
        [385, 395],
        [520, 540],
        [660, 799],
      ].map((span) => audio.peak(...span));
      return {
        peaks,
        playing,
        pitches: [audio.pitch(150, 300), audio.pitch(820, 900), audio.pitch(1020, 1100)],
      };
    });
    const [before, onset, full, half, faded, stopped] = result.peaks;
    [0.875, 0.515, 2].forEach((rate, i) => expectNear(result.pitches[i], 220 * rate, 0.005));
    // The hum peaks at 0.449. The level lags its ramp by the 15 ms of smoothing.
    expectNear(full, 0.7 * 0.449, 0.02);
    expectNear(half, full / 2, 0.1);
    expect(onset).toBeLessThan(0.2 * full);
    expect(faded).toBeLessThan(0.002 * full);
    expect([before, stopped, result.playing]).toEqual([
      0,
      0,
      [
        [true, 1],
        [false, 0],
      ],
    ]);
  });

  itHears('the master level, mute and enabled govern what is heard', async () => {
    const peaks = await inPage(async () => {
      const { render, Clip, Property, sounds } = window.lib;
      const audio = await render(1.3, ({ mixer }) => {
        const enabled = new Property(true);
        const clip = new Clip(sounds.hum, { mixer, enabled, loop: true });
        return {
          5: () => clip.play(),
          250: () => mixer.level.set(0.5),
          500: () => mixer.muted.set(true),
          750: () => mixer.muted.set(false),
          1000: () => enabled.set(false),
          1100: () => clip.play(),
        };
      });
      return [250, 500, 750, 1000, 1250].map((time) => audio.peak(time - 50, time));
    });
    [1, 0.5, 0, 0.5, 0].forEach((level, i) => expect(peaks[i] / peaks[0]).toBeCloseTo(level, 3));
  });

  itHears('the mixer starts on the first gesture, and the silent player makes no sound', async () => {
    const page = await open('/gesture.html');
    await page.click('button');
    await page.waitForFunction(() => window.mixer.output.context.state === 'running');
    expect(await page.evaluate(() => window.startedEarly)).toBe(false);
    const counts = await page.evaluate(() => [window.countSounds(true), window.countSounds(false)]);
    expect(counts[0]).toBe(0);
    expect(counts[1]).toBeGreaterThanOrEqual(3);
  });

  it('the frame clock drives an animation, and then rests', async () => {
    const result = await inPage(async () => {
      const { Animation, frameClock, Property } = window.lib;
      const property = new Property(0);
      return [
        await new Animation({ property, to: 1, duration: 0.1 }).start().finished,
        property.value,
        frameClock.listenerCount,
      ];
    });
    expect(result).toEqual([true, 1, 0]);
  });

  it('a compiled Svelte component shows a property, and binds to it', async () => {
    const source =
      '<script>let { height, label } = $props();</script><input type="number" bind:value={$height} /><p>{$label}</p>';
    const { code } = compile(source, { discloseVersion: false }).js;
    const page = await open();
    await page.route('**/Height.js', (route) =>
      route.fulfill({
        contentType: 'text/javascript',
        body: code.replace(/svelte\/internal\/[\w/-]+/g, '/svelte-runtime.js'),
      }),
    );
    await page.evaluate(`Promise.all([import('/svelte-runtime.js'), import('/Height.js')]).then(([{ mount }, component]) => {
      window.height = new lib.Property(1);
      mount(component.default, { target: document.body, props: { height, label: lib.derived(() => height.value + ' m') } });
    })`);
    // In Firefox, `fill` adds to what a number field holds.
    await page.press('input', 'ControlOrMeta+a');
    await page.keyboard.type('5');
    expect([await page.textContent('p'), await page.evaluate(() => window.height.value)]).toEqual(['5 m', 5]);
    await page.evaluate(() => window.height.set(7));
    expect([await page.textContent('p'), await page.inputValue('input')]).toEqual(['7 m', '7']);
  });

  it('React shows a property through useSyncExternalStore', async () => {
    // As text, so that the test runner leaves the import alone.
    const page = await open();
    await page.evaluate(`import('/react-view.js').then((react) => void (window.react = react))`);
    const seen = await page.evaluate(() => {
      const { derived, Property } = window.lib;
      const count = new Property(1);
      const root = window.react.mount(derived(() => ({ text: `${count.value} m` })));
      const texts = [document.querySelector('p').textContent];
      window.react.flushSync(() => count.set(2));
      texts.push(document.querySelector('p').textContent);
      root.unmount();
      return [texts, count.listenerCount];
    });
    expect(seen).toEqual([['1 m', '2 m'], 0]);
  });
});
