// Writes dist/, or the folder named by the first argument.
import { build } from 'vite';

const outDir = process.argv[2] ?? 'dist';

await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    outDir,
    emptyOutDir: true,
    target: 'es2022',
    modulePreload: false,
    lib: { entry: 'elements/index.ts', formats: ['es'] },
    rolldownOptions: {
      preserveEntrySignatures: 'allow-extension',
      output: { entryFileNames: 'reactive-json.js', chunkFileNames: 'chunks/[name]-[hash].js', minify: true },
    },
  },
});
