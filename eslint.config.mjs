import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Imports point one way: http and cli → features → products → engine → shared. */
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
    files: ['**/*.js', '**/*.mjs'],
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
  forbidImports(
    ['server/**'],
    '^(\\.\\./)+(http|cli|portal)(/|$)',
    'Only http and cli may import http or cli.',
    ['server/http/**', 'server/cli/**'],
  ),
  forbidImports(
    ['server/products/**'],
    '^\\.\\./(?!engine/|\\.\\./shared/)',
    'A product is data: it imports only the engine and shared.',
  ),
  forbidImports(
    ['server/engine/*.ts'],
    '^(node:|typeorm|\\.\\./(?!\\.\\./shared/))',
    'The engine does no I/O and imports only shared.',
  ),
  forbidImports(
    ['server/engine/*/*.ts'],
    '^(node:|typeorm|\\.\\./\\.\\./(?!\\.\\./shared/))',
    'The engine does no I/O and imports only shared.',
  ),
  forbidImports(['shared/**'], '^(\\.\\./)+(server|portal)/', 'shared imports nothing above it.'),
  forbidImports(['portal/**'], '^(\\.\\./)+server/', 'The portal reaches the server through GraphQL only.'),
);
