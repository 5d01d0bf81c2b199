export interface HuffmanCode {
  /** The number of codes of each length from 1 to 16, and then the symbols: the body of a table segment. */
  readonly definition: number[];
  readonly codes: Uint16Array;
  readonly lengths: Uint8Array;
}

/** Takes the code of all ones, which JPEG forbids. */
const RESERVED = 256;

/** The shortest code for symbols with these counts that needs no more than 16 bits for any. */
export function huffmanCode(counts: Uint32Array): HuffmanCode {
  const symbols = [...counts.keys()].filter((symbol) => counts[symbol] > 0);
  let lengths = codeLengths(symbols, counts, 1);
  // Raising the rarest counts flattens the tree.
  for (let least = 2; Math.max(...lengths) > 16; least *= 2) lengths = codeLengths(symbols, counts, least);

  symbols.sort((a, b) => lengths[a] - lengths[b]);
  const perLength = new Array<number>(16).fill(0);
  const codes = new Uint16Array(256);
  let code = 0;
  let length = 0;
  for (const symbol of symbols) {
    code <<= lengths[symbol] - length;
    length = lengths[symbol];
    codes[symbol] = code++;
    perLength[length - 1]++;
  }
  return { definition: [...perLength, ...symbols], codes, lengths };
}

function codeLengths(symbols: number[], counts: Uint32Array, least: number): Uint8Array {
  const lengths = new Uint8Array(RESERVED + 1);
  const trees = symbols.map((symbol) => ({ weight: Math.max(least, counts[symbol]), leaves: [symbol] }));
  trees.push({ weight: 0, leaves: [RESERVED] });
  while (trees.length > 1) {
    const [a, b] = trees.sort((p, q) => p.weight - q.weight).splice(0, 2);
    const leaves = [...a.leaves, ...b.leaves];
    for (const leaf of leaves) lengths[leaf]++;
    trees.push({ weight: a.weight + b.weight, leaves });
  }
  return lengths;
}
