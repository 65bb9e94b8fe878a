// The JavaScript in dist/, as options for Rolldown.
import { resolve } from 'node:path';
import { buildId } from './build-id.mjs';
import { leanLibraries } from './lean-libraries.mjs';
import { oneCopy } from './one-copy.mjs';
import { sideBySide } from './side-by-side.mjs';
import { stripDescriptions } from './strip-descriptions.mjs';

const ENTRY = 'elements/index.ts';
const PLUGINS = ['docs', 'chartjs'];

const isPackage = (id) => /^[@a-z][^:]*$|^node:/.test(id);

const common = {
  // The signals have assertions for Angular's development mode, which an Angular page would switch on.
  transform: { target: 'es2022', define: { ngDevMode: 'false' } },
  preserveEntrySignatures: 'allow-extension',
  // What is unused of these would be kept for what it does when imported.
  treeshake: { moduleSideEffects: [{ test: /@lit-labs[\\/]signals|css-tag\.js$/, sideEffects: false }] },
  checks: { pluginTimings: false },
};

const minified = { minify: true, comments: false };

/** A plugin takes the public API from the library's own entry, and so from the one copy that the page runs. */
const libraryAt = (path) => ({
  name: 'library-at',
  resolveId: (id, importer) =>
    importer && resolve(importer, '..', id) === resolve(ENTRY) ? { id: path, external: 'absolute' } : null,
});

const plugin = (name, dir, library, { output, plugins = [], ...input }) => ({
  ...common,
  ...input,
  input: `elements/plugins/${name}/index.ts`,
  plugins: [libraryAt(library), stripDescriptions(), ...plugins],
  // Chunks lie beside the entry, so that one path leads from each to the library.
  output: {
    dir: `${dir}/plugins`,
    entryFileNames: `${name}.js`,
    chunkFileNames: `${name}-[name]-[hash].js`,
    ...output,
  },
});

/** For a script tag: no bare imports. */
export const browserBundles = (dir) => [
  {
    ...common,
    input: ENTRY,
    plugins: [leanLibraries(), stripDescriptions(), sideBySide(), oneCopy()],
    output: {
      dir,
      entryFileNames: 'reactive-json.js',
      chunkFileNames: `chunks/[name]-${buildId()}.js`,
      ...minified,
    },
  },
  {
    ...common,
    input: ENTRY,
    plugins: [leanLibraries(), stripDescriptions(), oneCopy({ global: 'ReactiveJson' }), classicScript()],
    output: { dir, entryFileNames: 'reactive-json.classic.js', codeSplitting: false, ...minified },
  },
  ...PLUGINS.map((name) =>
    plugin(name, dir, '../reactive-json.js', { external: 'mermaid', plugins: [sideBySide()], output: minified }),
  ),
];

/** For a bundler: readable, with every dependency left to it. */
export const packageBundles = (dir) => [
  {
    ...common,
    input: ENTRY,
    external: isPackage,
    plugins: [stripDescriptions(), oneCopy()],
    output: { dir: `${dir}/package`, entryFileNames: 'index.js', chunkFileNames: 'chunks/[name]-[hash].js' },
  },
  ...PLUGINS.map((name) => plugin(name, `${dir}/package`, '../index.js', { external: isPackage })),
];

export const commandBundle = (dir) => ({
  ...common,
  input: 'cli/main.ts',
  platform: 'node',
  external: isPackage,
  output: { file: `${dir}/cli.js`, codeSplitting: false },
});

/** A classic script is not strict unless it says so, may be joined to others, and is decoded as its page is. */
function classicScript() {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return {
    name: 'classic-script',
    generateBundle(_options, files) {
      for (const file of Object.values(files)) {
        file.code = `(()=>{"use strict";${file.code.replace(/[\u0080-\uffff]/g, escape)}})();\n`;
      }
    },
  };
}
