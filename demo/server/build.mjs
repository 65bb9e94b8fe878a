// Writes demo/dist/: the library as a page gets it, and the playground's script.
import { fileURLToPath } from 'node:url';
import { createBuilder } from 'vite';

export async function buildDemo() {
  const builder = await createBuilder({ root: fileURLToPath(new URL('../..', import.meta.url)), mode: 'demo' });
  await builder.buildApp();
}
