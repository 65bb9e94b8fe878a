// Writes custom-elements.json, or the file named by the first argument, from the elements' JSDoc and definitions.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { importSource } from './definitions.mjs';

const [file = 'custom-elements.json'] = process.argv.slice(2);
const ENTRY = 'dist/package/index.js';

const sources = readdirSync('elements', { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => `elements/${path.replaceAll('\\', '/')}`)
  .sort()
  .map((path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true));

const manifest = create({ modules: sources, plugins: litPlugin(), context: {} });

// The package has no module for each element, and tools need only what a page may use.
const isPublic = ({ name, privacy = 'public', static: isStatic, description }) =>
  privacy === 'public' && !isStatic && !name.startsWith('#') && description;

const { corePlugin, handWritten, hyphenate } = await importSource(`
  import './elements/index.ts';
  export { corePlugin } from './elements/core-plugin.ts';
  export { hyphenate } from './src/view/index.ts';
  export { handWritten } from './src/view/index.ts';`);

/** An element that a page may write takes the properties of its definition. The others belong to the engine. */
function inputsOf(tagName) {
  const { props = {} } =
    Object.values(corePlugin.element).find(({ element }) => handWritten.has(element) && element.tag === tagName) ?? {};
  const entries = Object.entries(props);
  return {
    members: entries
      .filter(([name]) => name !== 'attributes')
      .map(([name, { description }]) => ({ kind: 'field', name, description, attribute: hyphenate(name) })),
    attributes: entries.map(([name, { description }]) => ({ name: hyphenate(name), description })),
  };
}

const declarations = manifest.modules
  .flatMap((module) => module.declarations)
  .filter(({ tagName }) => tagName)
  .map((element) => ({
    ...element,
    ...(element.attributes ? { members: element.members.filter(isPublic) } : inputsOf(element.tagName)),
    events: element.events?.filter(isPublic),
  }));

const exports = declarations.map(({ name, tagName }) => ({
  kind: 'custom-element-definition',
  name: tagName,
  declaration: { name, module: ENTRY },
}));

const modules = [{ kind: 'javascript-module', path: ENTRY, declarations, exports }];
const withoutSourcePaths = (key, value) => (['superclass', 'inheritedFrom'].includes(key) ? undefined : value);
writeFileSync(file, `${JSON.stringify({ ...manifest, modules }, withoutSourcePaths, 2)}\n`);
