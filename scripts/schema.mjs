// Writes the JSON Schema of an RjBuild, from the definitions. Usage: node scripts/schema.mjs FILE
import { writeFileSync } from 'node:fs';
import { importSource } from './definitions.mjs';

const { loadPlugins, schemaOf } = await importSource(`
  export { loadPlugins } from './cli/plugins.ts';
  export { schemaOf } from './src/check/schema.ts';`);

writeFileSync(process.argv[2], `${JSON.stringify(schemaOf(await loadPlugins([], [])))}\n`);
