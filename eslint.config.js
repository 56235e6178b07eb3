import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import jsdoc from 'eslint-plugin-jsdoc';
import tseslint from 'typescript-eslint';

// A layer imports only from those after it, and only the command line touches Node.
const LAYERS = ['cli', 'playground', 'pictures', 'api', 'registry', 'packages', 'domains', 'categories', 'foundation'];

const importsRunOneWay = LAYERS.slice(1).map((layer, above) => ({
  files: [`${layer}/**`],
  rules: {
    'no-restricted-globals': ['error', 'process', 'Buffer'],
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${LAYERS.slice(0, above + 1).join('|')})/`,
            message: `Imports run one way: ${LAYERS.join(' → ')}.`,
          },
          ...(LAYERS.indexOf(layer) < LAYERS.indexOf('domains')
            ? [{ regex: '/kernels/', message: 'Reach a kernel through a domain or a capability.' }]
            : []),
          { regex: '^node:', message: 'Only cli/ imports from Node.' },
        ],
      },
    ],
  },
}));

// Whatever a file exports has a comment, and so has every operation of a category.
const contractsAreStated = [
  { files: LAYERS.map((layer) => `${layer}/**`), contexts: [] },
  { files: ['categories/**'], contexts: ['ExportNamedDeclaration > TSInterfaceDeclaration TSMethodSignature'] },
].map(({ files, contexts }) => ({
  files,
  ignores: ['domains/kernels/assembly/**', 'packages/groups/tables/**'],
  plugins: { jsdoc },
  rules: {
    'jsdoc/require-jsdoc': [
      'error',
      {
        require: { FunctionDeclaration: false },
        contexts: [
          'ExportNamedDeclaration[declaration]:not([declaration.type=/Function/])',
          'ExportNamedDeclaration > FunctionDeclaration',
          ...contexts,
        ],
        enableFixer: false,
        exemptOverloadedImplementations: true,
      },
    ],
  },
}));

export default defineConfig(
  {
    ignores: [
      'dist',
      'docs/reference',
      'test/docs/scratch',
      'domains/kernels/generated',
      '**/labels/tables/degree-*.ts',
    ],
  },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: ['test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // AssemblyScript has 64-bit integer literals.
  { files: ['domains/kernels/assembly/**'], rules: { 'no-loss-of-precision': 'off' } },
  { files: ['**/*.js', '**/*.mjs'], languageOptions: { globals: { console: 'readonly', process: 'readonly' } } },
  importsRunOneWay,
  contractsAreStated,
);
