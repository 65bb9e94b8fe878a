import { relative, resolve, sep } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/, from the bottom up. docs/architecture.md is a tour of them. */
const LAYERS = 'base document store values view http plugins builtins diagnostics app check'.split(' ');

/** Imports point down the order, and enter a layer by an `index.ts`. Types and `import()` count too. */
const layers = {
  meta: { type: 'problem' },
  create({ filename, report }) {
    const layerOf = (path) => {
      const [top, folder] = relative(import.meta.dirname, path).split(sep);
      return top === 'src' ? LAYERS.indexOf(folder) : LAYERS.length;
    };
    const own = layerOf(filename);
    const check = ({ source: node }) => {
      if (!node?.value?.startsWith?.('.')) return;
      const other = layerOf(resolve(filename, '..', node.value));
      if (other > own) report({ node, message: `${LAYERS[own]} may not import from a layer above it.` });
      else if (other < own && !node.value.endsWith('/index.ts')) {
        report({ node, message: `Use ${LAYERS[other]} through its index.ts.` });
      }
    };
    return {
      Program: (node) => own < 0 && report({ node, message: 'Give this folder its place among the layers.' }),
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType': check,
    };
  },
};

export default defineConfig(
  { ignores: ['**/dist/', '**/.angular/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    files: ['src/**', 'elements/**', 'server/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**', 'elements/**', 'server/**', 'cli/**'],
    plugins: { project: { rules: { layers } } },
    rules: { 'project/layers': 'error' },
  },
  {
    files: ['elements/plugins/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^\\.\\./(?!\\.\\./index\\.ts$)', message: 'A plugin uses only the public API.' }] },
      ],
    },
  },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
);
