import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { layerOrder } from './scripts/layers.mjs';

function forbidImports(files, regex, message, ignores = []) {
  return {
    files,
    ignores,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

export default defineConfig(
  globalIgnores(['dist', 'portal/.next', 'portal/next-env.d.ts', 'shared/generated', 'coverage']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { eqeqeq: ['error', 'always', { null: 'ignore' }] } },
  {
    files: ['**/*.js', '**/*.{cjs,mjs}'],
    languageOptions: {
      globals: { module: 'writable', process: 'readonly', console: 'readonly', fetch: 'readonly' },
    },
  },
  {
    files: ['server/**/*.ts', 'shared/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
    },
  },
  {
    files: ['server/**/*.ts', 'shared/**/*.ts', 'portal/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: ['portal/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['server/**/*.ts', 'shared/**/*.ts', 'portal/**/*.{ts,tsx}'],
    plugins: { seolgye: { rules: { 'layer-order': layerOrder } } },
    rules: { 'seolgye/layer-order': 'error' },
  },
  forbidImports(['server/**'], '^type-graphql$', "A feature's GraphQL code goes in its graphql folder.", [
    'server/**/graphql/**',
    'server/platform/app/feature.ts',
    'server/http/**',
  ]),
  forbidImports(['server/{engine,products}/**'], '^(node:|typeorm|type-graphql)', 'The engine does no I/O.'),
);
