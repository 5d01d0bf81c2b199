import { readTable } from '@grid/canvas';
import { FormatError, ValidationError } from '@grid/core';
import { expect, it } from 'vitest';

/** A table of one named column of labels and one of numbers, from the bytes of its two words. */
const tableOf = (name, label, rowsBefore = 0) =>
  Buffer.concat([
    Buffer.from(name, 'hex'),
    Buffer.from(`,z\n${'a,1\n'.repeat(rowsBefore)}`),
    Buffer.from(label, 'hex'),
    Buffer.from(',2\n'),
  ]);

// The bytes are those of Python's codecs.
it.each([
  ['gbk', '城市', '北京', 'b3c7cad0', 'b1b1bea9'],
  ['big5', '城市', '台北', 'abb0a5ab', 'a578a55f'],
  ['shift_jis', 'ポイント', '東京', '837c834383938367', '938c8b9e'],
  ['euc-kr', '도시', '서울', 'b5b5bdc3', 'bcadbfef'],
  ['windows-1251', 'город', 'Москва', 'e3eef0eee4', 'cceef1eae2e0'],
  ['windows-1253', 'πόλη', 'Αθήνα', 'f0fcebe7', 'c1e8deede1'],
])('asks for the encoding of %s, and reads it once it is named', async (encoding, name, label, ...bytes) => {
  const file = tableOf(...bytes);
  await expect(readTable(file)).rejects.toThrow(FormatError);
  await expect(readTable(tableOf('6e', bytes[1], 100_000))).rejects.toThrow('name its encoding');
  const { text, grid } = await readTable(file, { encoding });
  expect([text, grid.toRows()]).toEqual([{ [name]: [label] }, [[2]]]);
});

it.each([
  ['Größe', '4772f6df65'],
  ['été', 'e974e9'],
  ['São João', '53e36f204a6fe36f'],
  ['µg/m³', 'b5672f6db3'],
  ['€/m²', '802f6db2'],
  ['°C', 'b043'],
  ['Þórður', 'def372f07572'],
  ['„Öl“', '84d66c93'],
  ['Köln–Zürich', '4bf66c6e965afc72696368'],
])('reads %s in Windows-1252, however far down', async (word, bytes) => {
  expect((await readTable(tableOf(bytes, bytes))).text).toEqual({ [word]: [word] });
  expect((await readTable(tableOf('6e', bytes, 20_000))).text.n.at(-1)).toBe(word);
});

it('keeps UTF-8 that holds a replacement character, and does not take damaged UTF-8 for Western text', async () => {
  expect((await readTable(Buffer.from('café,z\n\ufffd,2\n'))).text).toEqual({ café: ['\ufffd'] });
  const damaged = tableOf(Buffer.from('café').toString('hex'), '61ff');
  await expect(readTable(damaged)).rejects.toThrow('name its encoding');
  expect((await readTable(damaged, { encoding: 'utf-8' })).text).toEqual({ café: ['a\ufffd'] });
  await expect(readTable(damaged, { encoding: 'chinese-ish' })).rejects.toThrow(ValidationError);
});
