// `vite build` writes every script in dist/. With `--mode demo` it writes those that the demo needs in demo/dist/.
import { resolve } from 'node:path';
import { defineConfig } from 'vite';
import { oneEngine } from './scripts/one-engine.mjs';

const ENTRY = resolve(import.meta.dirname, 'elements/index.ts');
const PLUGINS = { docs: 'elements/plugins/docs/index.ts', chartjs: 'elements/plugins/chartjs/index.ts' };

const isPackage = (id) => /^[@a-z][^:]*$|^node:/.test(id);

/** The files for a page hold other people's code with its comments removed, so their licences ship beside them. */
const LICENCES = { fileName: 'THIRD-PARTY-LICENSES.txt' };
const MINIFIED = { minify: true, comments: false };

/** A plugin takes the public API from the library's own entry, and so from the one copy that the page runs. */
const libraryAt = (path) => ({
  name: 'library-at',
  resolveId: {
    order: 'pre',
    handler: (id, importer) =>
      importer && resolve(importer, '..', id) === ENTRY ? { id: path, external: 'absolute' } : null,
  },
});

const bundle = (outDir, entry, { consumer = 'client', format = 'es', output, license, ...options }) => ({
  consumer,
  build: {
    outDir,
    license,
    lib: { entry, formats: [format], name: 'ReactiveJson' },
    rolldownOptions: {
      checks: { pluginTimings: false },
      ...options,
      output: { entryFileNames: '[name].js', chunkFileNames: 'chunks/[name]-[hash].js', ...output },
    },
  },
});

// Chunks lie beside the plugins, so that one path leads from each to the library.
const BESIDE = { chunkFileNames: 'docs-[name]-[hash].js' };

const forPages = (dir) => ({
  client: bundle(
    dir,
    { 'reactive-json': ENTRY },
    {
      license: LICENCES,
      plugins: [oneEngine()],
      preserveEntrySignatures: 'allow-extension',
      output: MINIFIED,
    },
  ),
  plugins: bundle(`${dir}/plugins`, PLUGINS, {
    license: LICENCES,
    external: 'mermaid',
    plugins: [libraryAt('../reactive-json.js')],
    preserveEntrySignatures: 'allow-extension',
    output: { ...MINIFIED, ...BESIDE },
  }),
});

const IN_NODE = { consumer: 'server', external: isPackage, output: { codeSplitting: false } };

const RELEASE = {
  ...forPages('dist'),
  // A classic script is decoded as its page is, and is not strict unless it says so.
  classic: bundle(
    'dist',
    { 'reactive-json.classic': 'elements/classic.ts' },
    {
      format: 'iife',
      output: { ...MINIFIED, charset: 'ascii', strict: true },
    },
  ),
  // For a bundler: readable, with every dependency left to it.
  package: bundle('dist/package', { index: ENTRY }, { external: isPackage }),
  packagePlugins: bundle('dist/package/plugins', PLUGINS, {
    external: isPackage,
    plugins: [libraryAt('../index.js')],
    output: BESIDE,
  }),
  // What runs inside jsdom, and what starts it there.
  serverPage: bundle(
    'dist',
    { 'server-page': 'server/page/index.ts' },
    { format: 'iife', output: { ...MINIFIED, strict: true } },
  ),
  server: bundle('dist', { server: 'server/index.ts' }, IN_NODE),
  command: bundle('dist', { cli: 'cli/main.ts' }, IN_NODE),
};

const DEMO = {
  ...forPages('demo/dist'),
  playground: bundle('demo/dist', { playground: 'demo/playground/main.ts' }, { output: MINIFIED }),
};

export default defineConfig(({ mode }) => {
  const environments = mode === 'demo' ? DEMO : RELEASE;
  // The first to be built clears the folder, where the chunks of earlier builds would pile up.
  environments.client.build.emptyOutDir = true;
  return {
    logLevel: 'warn',
    builder: {},
    build: { target: 'es2022', minify: false, emptyOutDir: false, copyPublicDir: false },
    environments,
  };
});
