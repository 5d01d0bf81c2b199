import {
  asImageData,
  colorize,
  drawGrid,
  fromCanvas,
  fromImage,
  fromImageData,
  toCanvas,
  toGray,
  toImageData,
} from '@grid/canvas';
import { Grid } from '@grid/core';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { describe, expect, it } from 'vitest';

const hex = ({ data }) =>
  Buffer.from(data)
    .toString('hex')
    .replace(/.{8}(?!$)/g, '$& ');
const row = (...values) => Grid.from([values]);
const pixels = (channels, data) => ({ width: data.length / channels, height: 1, channels, data });

describe('colorize', () => {
  it.each([
    [
      'no-data and infinities',
      row(2, NaN, 4, Infinity, -Infinity),
      {},
      '000000ff 00000000 ffffffff ffffffff 000000ff',
    ],
    ['one value', row(7), { colorMap: ['#000', '#0a0a0a'] }, '050505ff'],
    ['the published ends of viridis', row(0, 1), { colorMap: 'viridis' }, '440154ff fde725ff'],
    ['0 in the middle of a diverging map', row(0, 8), { colorMap: 'diverging' }, 'f5f5f5ff 8f2226ff'],
    [
      'a range that runs backwards',
      row(0, 4, 9),
      { range: { min: 5, max: 0 } },
      'ffffffff 333333ff 000000ff',
    ],
    ['alpha', row(0, 1, 2), { colorMap: [[0, 0, 0, 0], '#204060c0'] }, '00000000 10203060 204060c0'],
    [
      'a sharp step',
      row(-5, 0, 5, -10),
      {
        colorMap: [
          [-10, '#000'],
          [0, '#002'],
          [0, '#0f0'],
          [10, '#010'],
        ].map(([value, color]) => ({ value, color })),
      },
      '000011ff 00ff00ff 008800ff 000000ff',
    ],
    [
      'the sea up to 0, and the land from there',
      row(-8000, -1e-9, 0, 100),
      { colorMap: 'land-sea' },
      '0b2040ff c2e2f2ff 3f7d5aff faf6f0ff',
    ],
    ['a coast without land', row(-5, 0), { colorMap: 'land-sea' }, '0b2040ff 3f7d5aff'],
    ['land without sea', row(0, 5), { colorMap: 'land-sea' }, '3f7d5aff faf6f0ff'],
    ['shade', row(0, 1), { colorMap: ['#646464', '#646464'], shade: row(0, NaN) }, '1e1e1eff 646464ff'],
  ])('paints %s', (_, grid, options, expected) => expect(hex(colorize(grid, options))).toBe(expected));

  // The colours of lab, lch, oklab and oklch are the examples in CSS Color 4.
  it.each([
    [' RebeccaPurple', '663399ff'],
    ['slategrey', '708090ff'],
    ['red', 'ff0000ff'],
    ['none', '00000000'],
    ['rgba(1, 2, 300, 0.2)', '0102ff33'],
    ['rgb(100% 0% 20% / 40%)', 'ff003366'],
    ['hsl(-150deg 50% 40%)', '336699ff'],
    ['hwb(90 20% 40%)', '669933ff'],
    ['lab(29.2345% 39.3825 20.0664)', '7d2329ff'],
    ['lch(52.2345% 72.2 56.2)', 'c65d06ff'],
    ['oklab(40.101% 0.1147 0.0453)', '7d2329ff'],
    ['oklch(0.62796 0.25768 29.234)', 'ff0000ff'],
  ])('reads %s as layers do', (color, expected) => {
    expect(hex(colorize(row(0), { colorMap: [color, color] }))).toBe(expected);
  });

  it.each(['viridis', 'magma', 'inferno', 'plasma'])('%s grows lighter all the way', (colorMap) => {
    const levels = [...toGray(colorize(row(...Array(9).keys()), { colorMap }), { dtype: 'float64' }).data];
    expect(levels).toEqual(levels.toSorted((a, b) => a - b));
  });

  it.each([
    [{ colorMap: 'jet' }, /viridis/],
    [{ colorMap: ['reed', 'blue'] }, /#rrggbb/],
    [{ colorMap: [1, 0].map((value) => ({ value, color: '#000' })) }, /ascending/],
    [{ range: [0, 1] }, /range.min/],
    [{ shade: row(1) }, /1×1.*2×1/],
  ])('refuses %j', (options, message) => expect(() => colorize(row(1, 2), options)).toThrow(message));
});

describe('ImageData', () => {
  it('shows pictures as they are, and stretches numbers', () => {
    expect(hex(toImageData(pixels(1, Uint8Array.of(1, 2))))).toBe('010101ff 020202ff');
    expect(hex(toImageData(pixels(2, Uint16Array.of(257, 514))))).toBe('01010102');
    expect(hex(toImageData(pixels(3, Float32Array.of(0, 0.2, 1, 0, NaN, 0))))).toBe('0033ffff 00000000');
    expect(hex(toImageData(pixels(1, Int16Array.of(1, 2))))).toBe('000000ff ffffffff');
  });

  it('shares with as…, and copies with to… and from…', () => {
    const grid = pixels(4, Uint8Array.of(0, 1, 2, 3, 4).subarray(1));
    const results = [asImageData(grid), toImageData(grid), fromImageData(asImageData(grid))];
    grid.data[0] = 9;
    expect(results.map(hex)).toEqual(['09020304', '01020304', '01020304']);
    expect(() => asImageData(row(1))).toThrow(/toImageData/);
  });
});

describe('toGray', () => {
  const color = pixels(4, Uint8Array.of(200, 100, 30, 7));
  it.each([
    ['luma', 122],
    ['mean', 110],
    ['blue', 30],
    ['alpha', 7],
    [1, 100],
    [(r, g) => r + g, 255],
  ])('by %s', (by, level) => {
    expect(toGray(color, { by }).data).toEqual(Uint8Array.of(level));
  });

  it('leaves out as it was when it fails', () => {
    const out = Grid.from([[1], [2]], { dtype: 'uint8' });
    expect(() => toGray(out, { by: (gray) => (gray > 1 ? NaN : 9), out })).toThrow(/\(0, 1\)/);
    expect(toGray(out, { out }).toRows()).toEqual([[1], [2]]);
  });
});

describe('@napi-rs/canvas', () => {
  it('is drawn on, with what lies under no-data left visible', () => {
    const canvas = createCanvas(5, 2);
    const context = canvas.getContext('2d');
    context.fillStyle = '#f00';
    context.fillRect(0, 0, 5, 2);
    drawGrid(row(NaN, 1), canvas, { x: 1, width: 4, smooth: false, range: { min: 0, max: 1 } });
    expect(hex(fromCanvas(context, { window: { x: 2, y: 1, width: 2, height: 1 } }))).toBe(
      'ff0000ff ffffffff',
    );
    expect(context.imageSmoothingEnabled).toBe(true);
  });

  it('is made and read, and so are its images', async () => {
    const canvas = toCanvas(row(0, 1), { createCanvas });
    expect(hex(fromCanvas(canvas))).toBe('000000ff ffffffff');
    expect(hex(fromImage(await loadImage(canvas.toBuffer('image/png')), { createCanvas }))).toBe(
      '000000ff ffffffff',
    );
    expect(() => toCanvas(row(0, 1))).toThrow(/createCanvas/);
  });
});

describe.each([7, 70])('colorize into out, at a side of %d', (side) => {
  const size = { width: side, height: side };
  const heights = () => Grid.generate({ ...size, dtype: 'float32' }, (x, y) => (x === y ? NaN : x * y));

  it('leaves nothing of what was there', () => {
    const out = { ...size, data: new Uint8ClampedArray(4 * side * side).fill(9) };
    expect(colorize(heights(), { out }).data).toBe(out.data);
    expect(out.data).toEqual(colorize(heights()).data);
  });

  it('may take the memory of the grid or of the shade', () => {
    const light = () => Grid.generate({ ...size, dtype: 'float32' }, (x) => x / side);
    const expected = colorize(heights(), { shade: light() }).data;
    for (const taken of [0, 1]) {
      const inputs = [heights(), light()],
        out = { ...size, data: new Uint8ClampedArray(inputs[taken].data.buffer) };
      expect(colorize(inputs[0], { shade: inputs[1], out }).data).toEqual(expected);
    }
  });

  it('changes nothing where it refuses', () => {
    const out = Grid.create({ ...size, channels: 4, dtype: 'uint8clamped', fill: 9 });
    expect(() => colorize(heights(), { out, colorMap: 'none such' })).toThrow(/colorMap/);
    expect(out.data.every((byte) => byte === 9)).toBe(true);
    expect(() => colorize(heights(), { out: { ...size, data: new Float32Array(4 * side * side) } })).toThrow(
      /uint8clamped/,
    );
    expect(() => colorize(heights(), { out: Grid.create({ ...size, dtype: 'uint8clamped' }) })).toThrow(
      /4 channels/,
    );
  });
});
