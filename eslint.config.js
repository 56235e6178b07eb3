import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

// A layer imports only from those after it, and only the command line touches Node.
const LAYERS = ['cli', 'registry', 'packages', 'domains', 'categories'];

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
          { regex: '^node:', message: 'Only cli/ imports from Node.' },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist', 'docs/reference', 'test/docs/scratch', 'domains/kernels/generated'] },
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
);
