import { fromCanvas } from '@grid/canvas';
import { CanvasLayer, drawLayers, GridLayer, Group, PathLayer, TextLayer, toSvg } from '@grid/canvas/layers';
import { BoundsError, DomainError, Grid, LimitError, ValidationError } from '@grid/core';
import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { box, expectClose } from '../vector/support.js';

const strip = (from, to, options) => new PathLayer({ shape: [box(from, 0, to, 1)], fill: 'red', ...options });
const painting = (options) =>
  new CanvasLayer({ draw: (context) => context.fillRect(0, 0, 1, 1), ...options });
const size = { width: 3, height: 1 };
const CANVAS_ONLY = ['erase', 'mask', 'atop', 'add'];

function pixelsOf(layer) {
  const canvas = createCanvas(3, 1);
  drawLayers(layer, canvas);
  return [...fromCanvas(canvas).data];
}
const [RED, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];

describe('the summary', () => {
  /** The layers that paint, found by walking the whole tree. */
  function shown(layer) {
    if (!layer.visible || layer.opacity === 0 || layer.options.text === '') return [];
    if (!(layer instanceof Group)) return [layer];
    const below = layer.children.flatMap(shown);
    return below.length > 0 ? [layer, ...below] : [];
  }
  function recount(root) {
    const all = shown(root);
    const leaves = all.filter((layer) => !(layer instanceof Group));
    const isCustom = (layer) => layer instanceof CanvasLayer;
    const alters = (layer) => CANVAS_ONLY.includes(layer.blendMode) && all.includes(layer);
    const needsScratch = (layer) =>
      layer.blendMode === 'mask' ||
      layer.children?.some(alters) ||
      ((layer instanceof Group || isCustom(layer)) && (layer.opacity < 1 || layer.blendMode !== 'normal'));
    return {
      paints: all.length > 0,
      hasTitle: all.some((layer) => layer.options.title),
      canvas: [true, leaves.length > 0, !all.some(needsScratch)],
      svg: [
        !leaves.some(isCustom),
        !leaves.every(isCustom),
        !all.some((layer) => isCustom(layer) || alters(layer)),
      ],
    };
  }
  function report({ summary }) {
    const ask = (renderer) => [
      summary.supportsAll(renderer),
      summary.supportsSome(renderer),
      summary.fitsOne(renderer),
    ];
    return { paints: summary.paints, hasTitle: summary.hasTitle, canvas: ask('canvas'), svg: ask('svg') };
  }

  it('equals a recount after random edits', () => {
    const changes = [
      ...[true, false].map((visible) => ({ visible })),
      ...[0, 0.5, 1].map((opacity) => ({ opacity })),
      ...['normal', 'multiply', 'erase', 'mask'].map((blendMode) => ({ blendMode })),
      ...['', 'a'].flatMap((text) => [{ title: text }, { text }]),
    ];
    const edit = fc.tuple(
      fc.constantFrom('add', 'add', 'insert', 'remove', 'set', 'set', 'set', 'clear'),
      fc.nat(3),
      fc.nat(8),
      fc.constantFrom(...changes),
    );
    fc.assert(
      fc.property(fc.noBias(fc.array(edit, { minLength: 40, maxLength: 60 })), (edits) => {
        const layers = [
          new Group(),
          new Group(),
          new Group(),
          new Group(),
          strip(0, 1),
          painting(),
          painting(),
        ];
        layers.push(new TextLayer({ text: 'a' }), new GridLayer({ grid: Grid.from([[1]]) }));
        const holds = (above, layer) =>
          layer !== undefined && (layer === above || holds(above, layer.parent));
        for (const [action, groupIndex, index, change] of edits) {
          const [group, layer] = [layers[groupIndex], layers[index]];
          if (action === 'set') ('text' in change ? layers[7] : layer).set(change);
          else if (action === 'remove') layer.parent?.remove(layer);
          else if (action === 'clear') group.clear();
          else if (holds(layer, group)) expect(() => group.add(layer)).toThrow(ValidationError);
          else if (action === 'add') group.add(layer);
          else group.insert(0, layer);
          expect(layers.map(report)).toEqual(layers.map(recount));
        }
      }),
      { numRuns: 60 },
    );
  });

  it('passes a change up only as far as it matters, and counts past 16 bits', () => {
    const leaves = Array.from({ length: 65_536 }, () => painting());
    const root = new Group([new Group(leaves)]);
    const told = vi.spyOn(root, 'childChanged');
    for (const leaf of leaves.slice(1)) leaf.visible = false;
    expect([root.summary.paints, told.mock.calls.length]).toEqual([true, 0]);
    leaves[0].visible = false;
    expect([root.summary.paints, told.mock.calls.length]).toEqual([false, 1]);
  });
});

describe('a tree', () => {
  it('moves layers within and between groups', () => {
    const [a, b, c] = [0, 1, 2].map((i) => strip(0, 1, { title: `${i}` }));
    const [first, second] = [new Group([a, b, c]), new Group()];
    const order = ({ children }) => children.map(({ options }) => options.title).join('');
    expect(order(first.insert(2, a))).toBe('120');
    for (const child of first.children) second.insert(0, child);
    expect([order(first), order(second), first.remove(a), a.parent === second]).toEqual([
      '',
      '021',
      false,
      true,
    ]);
  });

  it('changes nothing when a call is refused', () => {
    const layer = strip(0, 1);
    const [home, other] = [new Group([layer]), new Group()];
    expect(() => layer.set({ opacity: 0.5, fill: 'reed' })).toThrow('fill must be a CSS colour');
    expect(() => other.add(layer, null)).toThrow(ValidationError);
    expect(() => other.insert(1, layer)).toThrow(BoundsError);
    expect(() => new Group([layer], { opacity: 2 })).toThrow(DomainError);
    expect([layer.opacity, layer.options.fill, layer.parent === home]).toEqual([1, 'red', true]);
  });

  it.each([
    { stroke: 'url(#a)' },
    { fill: 'rgb(1,2)' },
    { fill: '#12' },
    { blendMode: 'xor' },
    { visible: 1 },
    { transform: [1, 2] },
    { transform: { rotate: 3 } },
    { dash: 4 },
  ])('refuses %j', (options) => expect(() => strip(0, 1, options)).toThrow(ValidationError));
});

describe('drawLayers', () => {
  it('draws in order, through transforms, and skips what is hidden', () => {
    const moved = new Group([strip(0, 0.5, { fill: 'blue', transform: { x: 0.5 } })], {
      transform: [2, 0, 0, 1, 0, 0],
    });
    expect(pixelsOf(new Group([strip(0, 2), moved, strip(0, 3, { visible: false })]))).toEqual(
      [RED, BLUE, CLEAR].flat(),
    );
  });

  it('fades a group as one', () => {
    const group = new Group([strip(0, 2), strip(1, 3, { fill: 'blue' })], { opacity: 0.5 });
    expectClose(pixelsOf(group).slice(4, 8), [0, 0, 255, 128], 1);
  });

  it('erases and masks only within the group', () => {
    const over = (blendMode) =>
      new Group([strip(0, 3, { fill: 'blue' }), new Group([strip(0, 2), strip(1, 3, { blendMode })])]);
    expect(pixelsOf(over('erase'))).toEqual([RED, BLUE, BLUE].flat());
    expect(pixelsOf(over('mask'))).toEqual([BLUE, RED, BLUE].flat());
  });

  it('colours a grid again only when told to', () => {
    const grid = Grid.from([[0, 1, NaN]]);
    const layer = new GridLayer({ grid, colorMap: ['#f00', '#00f'] });
    grid.set(0, 0, 2);
    expect(pixelsOf(layer.set({ opacity: 1 }))).toEqual([RED, BLUE, CLEAR].flat());
    expect(pixelsOf(layer.set({ grid }))).toEqual([BLUE, RED, CLEAR].flat());
  });

  it("works under the context's transform, and restores it even after a throw", () => {
    const context = createCanvas(3, 1).getContext('2d');
    context.translate(2, 0);
    const failing = painting({ transform: { scale: 9 }, draw: () => JSON.parse('') });
    expect(() => drawLayers(new Group([strip(0, 1), failing]), context)).toThrow(SyntaxError);
    expect([...fromCanvas(context).data]).toEqual([CLEAR, CLEAR, RED].flat());
    expect(context.getTransform()).toMatchObject({ a: 1, e: 2 });
  });
});

describe('toSvg', () => {
  const tagsOf = (svg) => svg.match(/(?<=<)(path|text|image)/g);

  it('needs no canvas for grids, paths and text', async () => {
    const layers = [
      new GridLayer({ grid: Grid.from([[1, 2]]) }),
      strip(0, 1, { blendMode: 'multiply' }),
      new TextLayer({ text: 'a<b' }),
    ];
    const svg = await toSvg(new Group([...layers, painting({ visible: false })], { opacity: 0.5 }), size);
    expect(tagsOf(svg)).toEqual(['image', 'path', 'text']);
    expect(svg).toContain('>a&lt;b</text>');
  });

  it('flattens only what SVG cannot express', async () => {
    const cut = new Group([
      strip(0, 3),
      strip(1, 2, { blendMode: 'erase' }),
      new TextLayer({ text: 'kept' }),
    ]);
    const root = new Group([strip(0, 1), cut, painting(), strip(2, 3)]);
    expect(tagsOf(await toSvg(root, { ...size, createCanvas }))).toEqual([
      'path',
      'image',
      'text',
      'image',
      'path',
    ]);
    await expect(toSvg(root, size)).rejects.toThrow('createCanvas');
    await expect(toSvg(root, { ...size, createCanvas, pixelRatio: 1e5 })).rejects.toThrow(LimitError);
  });

  it('writes the tree as it was at the call, with the digits that its scale needs', async () => {
    const root = new Group([new GridLayer({ grid: Grid.from([[1]]) }), strip(0, 1 / 3)], {
      transform: { scale: 90 },
    });
    const pending = toSvg(root, size);
    root.clear();
    expect(await pending).toContain('d="M0 0 0.33333 0 0.33333 1 0 1Z"');
  });
});
