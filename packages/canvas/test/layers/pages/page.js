import { drawLayers, TextLayer, toSvg } from '@grid/canvas/layers';
import { SCENES, SIZE } from './scenes.js';

const parse = (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml');

/** The scene's pixels from each renderer, as PNG in base64. */
globalThis.renderBoth = async (name) => {
  const scene = SCENES[name]();
  const [direct, throughSvg] = [0, 1].map(() => Object.assign(document.createElement('canvas'), SIZE));
  drawLayers(scene, direct);
  const image = new Image();
  image.src = URL.createObjectURL(
    new Blob([await toSvg(scene, { ...SIZE, pixelRatio: 1 })], { type: 'image/svg+xml' }),
  );
  await image.decode();
  throughSvg.getContext('2d').drawImage(image, 0, 0);
  return [direct, throughSvg].map((canvas) => canvas.toDataURL().split(',')[1]);
};

globalThis.parseLabel = async (text) => {
  const svg = parse(
    await toSvg(new TextLayer({ text, title: text, fontFamily: text }), { ...SIZE, title: text }),
  );
  return [...svg.querySelectorAll('*')].map((node) => [
    node.localName,
    node.children.length ? '' : node.textContent,
  ]);
};
