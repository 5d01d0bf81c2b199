import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';

const PRELUDE = `
import * as c from '../src/index.js';
declare const f32: c.Grid<Float32Array>, u8: c.Grid<Uint8Array>, some: c.Grid, words: c.Grid<string[]>;
declare const image: { width: number; height: number; data: Uint8ClampedArray }, options: c.FilterOptions;
const size = { width: 1, height: 1 };
`;

const TYPES = {
  'c.Grid.from([[1]])': 'Grid<Float64Array>',
  "c.Grid.from([['a']])": 'Grid<string[]>',
  "c.Grid.create({ ...size, fill: 'a' })": 'Grid<string[]>',
  'c.Grid.create({ ...size, fill: 1, plain: true })': 'Grid<number[]>',
  'c.Grid.generate(size, (x) => x > 0)': 'Grid<boolean[]>',
  "c.fromFlat([1], { width: 1, dtype: 'int8' })": 'Grid<Int8Array>',
  'c.add(f32, 1)': 'Grid<Float32Array>',
  'c.add(f32, u8)': 'Grid<Float64Array>',
  'c.add(some, 1)': 'Grid<Float32Array | Float64Array>',
  "c.add(u8, 1, { dtype: 'int16' })": 'Grid<Int16Array>',
  'c.add(f32, 1, { out: u8 })': 'Grid<Uint8Array>',
  'c.clamp(f32, { min: 0 })': 'Grid<Float32Array>',
  'c.where(u8, f32, 0)': 'Grid<Float32Array>',
  'c.lessThan(f32, 1)': 'Grid<Uint8Array>',
  "c.gaussianBlur(image, 1, { edge: 'clamp' })": 'Grid<Uint8ClampedArray>',
  'c.gaussianBlur(f32, 1, options)': 'Grid<NumericArray>',
  'c.slope(u8)': 'Grid<Float32Array>',
  'c.transpose(words)': 'Grid<string[]>',
  'c.concatVertical([f32, f32])': 'Grid<Float32Array>',
  'c.map(words, (word) => word.length)': 'Grid<Float64Array>',
  'c.map(f32, (z) => z + 1)': 'Grid<Float32Array>',
  'c.map(f32, (z) => z > 1)': 'Grid<boolean[]>',
  'c.mapCells(image, ([r, g]) => [g, r], { channels: 2 })': 'Grid<Float64Array>',
  'c.selectRows(f32, (row) => row[0] > 0)': 'Grid<Float32Array>',
  "c.replace(words, (word) => word > 'a', 'b')": 'Grid<string[]>',
  'c.reduceRows(f32, (sum, z) => sum + z, 0)': 'number[]',
  'c.sum(f32, { skipNaN: false })': 'number',
  "c.sum(f32, { per: 'row' })": 'Float64Array',
  "c.stats(image, { per: 'channel' })": 'Stats[]',
  'c.peek(words, 0, 0)': 'string | undefined',
};

it('infers precise result types', () => {
  const path = fileURLToPath(new URL('typed.mts', import.meta.url));
  const text =
    PRELUDE +
    Object.keys(TYPES)
      .map((code) => `${code};`)
      .join('\n');
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [] };
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram([path], options, {
    ...host,
    getSourceFile: (name, version) =>
      name.endsWith('typed.mts')
        ? ts.createSourceFile(name, text, version)
        : host.getSourceFile(name, version),
  });
  const [file, checker] = [program.getSourceFile(path), program.getTypeChecker()];
  expect(
    program
      .getSemanticDiagnostics(file)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
  ).toEqual([]);
  const inferred = file.statements
    .filter(ts.isExpressionStatement)
    .map(({ expression }) => [
      expression.getText(file),
      checker.typeToString(checker.getTypeAtLocation(expression)).replaceAll('<ArrayBufferLike>', ''),
    ]);
  expect(Object.fromEntries(inferred)).toEqual(TYPES);
});
