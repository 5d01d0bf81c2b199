import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';

const FLAGS = [
  ...['-O3', '--noAssert', '--runtime', 'stub', '--use', 'abort='],
  ...['--importMemory', '--noExportMemory', '--outFile', 'kernels.wasm'],
];

/**
 * A letter for each byte, from code 40 up, after a space or `!` where 86 letters do not reach. Counting from −3 gives
 * the SIMD prefix a single one. Base64 would hide the repeats from gzip, and cost a fifth more. Core's loader reads it.
 */
function spell(binary) {
  const letters = [...binary].map((byte) => (byte + 3) & 255);
  return letters.map((n) => ['', ' ', '!'][Math.floor(n / 86)] + String.fromCharCode(40 + (n % 86))).join('');
}

async function compile(entry, features) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main([relative('.', entry), ...FLAGS, '--enable', features], {
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr.toString()}`);
  return spell(binary);
}

/**
 * Compiles each `assembly/<name>.kernels.ts` of a package to `src/generated/<name>.ts`, as text.
 * `relaxed` is a second build with relaxed SIMD, and is empty where the source makes no use of it.
 */
export async function buildKernels(folder) {
  const assembly = join(folder, 'assembly');
  if (!existsSync(assembly)) return;
  mkdirSync(join(folder, 'src/generated'), { recursive: true });
  const mayRelax = readdirSync(assembly).some((file) =>
    /RELAXED/.test(readFileSync(join(assembly, file), 'utf8')),
  );
  for (const file of readdirSync(assembly).filter((name) => name.endsWith('.kernels.ts'))) {
    const simd = await compile(join(assembly, file), 'simd');
    const relaxed = mayRelax ? await compile(join(assembly, file), 'simd,relaxed-simd') : simd;
    writeFileSync(
      join(folder, 'src/generated', file.replace('.kernels', '')),
      `// Built from assembly/${file}.\nexport const simd: string = ${JSON.stringify(simd)};\n` +
        `export const relaxed: string = ${JSON.stringify(relaxed === simd ? '' : relaxed)};\n`,
    );
  }
}
