import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';

const FLAGS = [
  ...['-O3', '--noAssert', '--runtime', 'stub', '--use', 'abort='],
  ...['--importMemory', '--noExportMemory', '--outFile', 'kernels.wasm'],
];

async function compile(entry, features) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main([relative('.', entry), ...FLAGS, '--enable', features], {
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr.toString()}`);
  return Buffer.from(binary).toString('hex');
}

/**
 * Compiles each `assembly/<name>.kernels.ts` of a package to `src/generated/<name>.ts`, as hexadecimal.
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
      `// Built from assembly/${file}.\nexport const simd: string = '${simd}';\n` +
        `export const relaxed: string = '${relaxed === simd ? '' : relaxed}';\n`,
    );
  }
}
