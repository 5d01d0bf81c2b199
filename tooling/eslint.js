import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const root = fileURLToPath(new URL('..', import.meta.url));

const importsOnly = (...packages) => ({
  'no-restricted-imports': [
    'error',
    {
      patterns: [
        {
          regex: `^@grid/(?!${packages.join('|')})`,
          message: `Of our packages, this one imports only ${packages.join(' and ')}.`,
        },
        { regex: '^node:', allowTypeImports: true, message: 'Load Node built-ins on first use.' },
      ],
    },
  ],
});

export default defineConfig(
  globalIgnores(['**/dist/', '**/generated/', 'out/']),
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error', 'prefer-const': 'error' },
  },
  { files: ['**/*.ts'], extends: [ts.configs.recommended] },
  {
    files: ['{packages,apps}/*/src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: root } },
    rules: { '@typescript-eslint/consistent-type-imports': 'error' },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    rules: {
      'no-console': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      ...importsOnly('core'),
    },
  },
  { files: ['packages/geo/src/**/*.ts'], rules: importsOnly('core', 'sampler') },
  // AssemblyScript spells comparison with two signs.
  { files: ['packages/*/assembly/**'], rules: { eqeqeq: 'off' } },
);
