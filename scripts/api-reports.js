// Compares each entry's public names with its committed report in `api/`. With `--update`, rewrites the reports.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { entries } from './entries.js';
import { requireTool, root, scratchFolder } from './shell.js';

const { Extractor, ExtractorConfig } = requireTool('@microsoft/api-extractor');
const update = process.argv.includes('--update');
const [reportFolder, reportTempFolder] = [join(root, 'api'), scratchFolder()];
mkdirSync(reportFolder, { recursive: true });

for (const { specifier, folder, types } of entries) {
  const name = specifier.replace('@grid/', '').replace('/', '-');
  const compilerOptions = {
    target: 'ES2022',
    module: 'NodeNext',
    lib: ['ES2023', 'DOM'],
    types: [],
    skipLibCheck: true,
  };
  const silent = { default: { logLevel: 'none' } };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      // Types that are not exported are still part of what users' code depends on.
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder,
        reportTempFolder,
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  const { apiReportChanged } = Extractor.invoke(config, {
    localBuild: update,
    messageCallback: (message) => void (message.handled = true),
  });
  if (apiReportChanged && !update) {
    console.error(
      `The API of ${specifier} differs from api/${name}.api.md. If that is meant, run: npm run api`,
    );
    process.exitCode = 1;
  }
}
