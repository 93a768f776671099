import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importDirection } from './build/import-direction.js';
import svelteConfig from './svelte.config.js';

const shared = new Set(Object.keys(globals['shared-node-browser']));
const hostGlobals = Object.keys({ ...globals.browser, ...globals.node }).filter(
  (name) => !shared.has(name),
);

export default defineConfig(
  globalIgnores(['dist', 'test-results', 'playwright-report', 'tests/fixtures']),
  js.configs.recommended,
  typescript.configs.strictTypeChecked,
  svelte.configs.recommended,
  {
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.svelte'] } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      // TypeScript checks names, in JavaScript and Svelte files too.
      'no-undef': 'off',
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'max-lines': ['error', 300],
      'svelte/no-at-html-tags': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: typescript.parser, svelteConfig } },
  },
  {
    // The linter cannot see the types of a component's props, and takes them for `any`.
    // svelte-check does see them.
    files: ['**/*.svelte'],
    rules: Object.fromEntries(
      ['argument', 'assignment', 'call', 'member-access', 'return'].map((use) => [
        `@typescript-eslint/no-unsafe-${use}`,
        'off',
      ]),
    ),
  },
  {
    // Nor can it see a component's type parameter, which it takes for that parameter's bound.
    files: ['renderer/fields/Fields.svelte'],
    rules: {
      '@typescript-eslint/no-duplicate-type-constituents': 'off',
      '@typescript-eslint/no-unnecessary-type-arguments': 'off',
      '@typescript-eslint/no-unnecessary-type-assertion': 'off',
    },
  },
  {
    files: ['{core,electron,cli,renderer}/**/*.{ts,js,svelte}'],
    // The launcher installs and builds before there is anything else to run.
    ignores: ['cli/roost.js'],
    plugins: { roost: { rules: { 'import-direction': importDirection } } },
    rules: { 'roost/import-direction': 'error' },
  },
  {
    files: ['core/{contract,ml,graph}/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', ...hostGlobals] },
  },
  {
    files: ['tests/**/*.{ts,js}'],
    extends: [typescript.configs.disableTypeChecked],
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Playwright reads a fixture's needs from this pattern, even when it has none.
      'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }],
    },
  },
);
