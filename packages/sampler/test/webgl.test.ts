import { describeChromium, launchChromium } from '@grid/tooling/chromium';
import { createMipmapSampler, mipmaps } from '@grid/sampler';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { expectClose, noise } from './support.js';

const WRAPS = { clamp: 'CLAMP_TO_EDGE', repeat: 'REPEAT', mirror: 'MIRRORED_REPEAT' };
const COUNT = 500;

/** Runs in the page: draws a point for each (u, v, level), and reads back what the texture gave. */
function sampleOnGpu({ levels, points, filter, wrapX, wrapY }) {
  const gl = new OffscreenCanvas(1, 1).getContext('webgl2');
  if (!gl?.getExtension('EXT_color_buffer_float') || !gl.getExtension('OES_texture_float_linear'))
    return undefined;
  const count = points.length / 3;
  const shaders = {
    VERTEX_SHADER: `in vec3 point; flat out vec3 at;
      void main() {
        at = point;
        gl_PointSize = 1.0;
        gl_Position = vec4((2.0 * float(gl_VertexID) + 1.0) / ${count}.0 - 1.0, 0.0, 0.0, 1.0);
      }`,
    FRAGMENT_SHADER: `uniform highp sampler2D grid; flat in vec3 at; out vec4 color;
      void main() { color = textureLod(grid, at.xy, at.z); }`,
  };
  const program = gl.createProgram();
  for (const [stage, source] of Object.entries(shaders)) {
    const shader = gl.createShader(gl[stage]);
    gl.shaderSource(shader, `#version 300 es\nprecision highp float;\n${source}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);

  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  levels.forEach(({ width, height, data }, level) =>
    gl.texImage2D(
      gl.TEXTURE_2D,
      level,
      gl.RGBA32F,
      width,
      height,
      0,
      gl.RGBA,
      gl.FLOAT,
      Float32Array.from(data),
    ),
  );
  const settings = {
    MAG_FILTER: filter,
    MIN_FILTER: `${filter}_MIPMAP_LINEAR`,
    WRAP_S: wrapX,
    WRAP_T: wrapY,
  };
  for (const [name, value] of Object.entries(settings))
    gl.texParameteri(gl.TEXTURE_2D, gl[`TEXTURE_${name}`], gl[value]);

  const target = gl.createRenderbuffer();
  gl.bindRenderbuffer(gl.RENDERBUFFER, target);
  gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA32F, count, 1);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, target);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, Float32Array.from(points), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
  gl.viewport(0, 0, count, 1);
  gl.drawArrays(gl.POINTS, 0, count);
  const samples = new Float32Array(4 * count);
  gl.readPixels(0, 0, count, 1, gl.RGBA, gl.FLOAT, samples);
  gl.getExtension('WEBGL_lose_context').loseContext();
  return [...samples];
}

describeChromium('beside a WebGL texture', () => {
  let browser, page;
  beforeAll(async () => {
    browser = await launchChromium(['--use-angle=swiftshader', '--enable-unsafe-swiftshader']);
    page = await browser.newPage();
  });
  afterAll(() => browser?.close());

  const grid = noise({ width: 13, height: 6, channels: 4, dtype: 'float32', max: 1 });
  const levels = mipmaps(grid);
  const random = noise({ width: 3, height: COUNT, max: 1, seed: 2 }).toRows();
  // Half of the points read the full size, and the rest a level of detail up to 3.
  const points = random.map(([a, b, c], i) => [5 * a - 2, 5 * b - 2, i % 2 ? 3 * c : 0].map(Math.fround));

  it.for([
    ['bilinear', 'clamp', 'repeat'],
    ['bilinear', 'repeat', 'mirror'],
    ['bilinear', 'mirror', 'clamp'],
    ['nearest', 'repeat', 'mirror'],
  ])('%s samples agree, with %s across and %s down', async ([filter, x, y], { skip }) => {
    const theirs = await page.evaluate(sampleOnGpu, {
      levels: levels.map(({ width, height, data }) => ({ width, height, data: [...data] })),
      points: points.flat(),
      filter: filter === 'nearest' ? 'NEAREST' : 'LINEAR',
      wrapX: WRAPS[x],
      wrapY: WRAPS[y],
    });
    skip(theirs === undefined && !process.env.CI, 'this Chromium has no WebGL 2 with float textures');
    expect(theirs).toBeDefined();
    const sampler = createMipmapSampler(levels, { filter, edge: { x, y } });
    const ours = points.flatMap(([u, v, level]) =>
      level ? sampler.sampleLevelInto(u, v, level, []) : sampler.sampleInto(u, v, []),
    );
    // The renderer places a point to 16 bits of the texture's size.
    expectClose(ours, theirs, (2 * (13 + 6)) / 2 ** 16);
  });
});
