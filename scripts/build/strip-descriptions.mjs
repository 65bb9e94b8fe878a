// Drops from the definitions what only the schema, the command and the manual read: a page needs none of it.
import { nameOf, parse, splice, walk } from './syntax.mjs';

const PROPS_MODULE = /\/props\.ts$/;
const DESCRIBING_OPTIONS = ['type', 'oneOf'];
/** These take what they hold before their options. */
const CONTAINERS = ['list', 'map', 'shape', 'conditional'];

export function stripDescriptions() {
  return {
    name: 'strip-descriptions',
    transform: {
      filter: { id: { include: /\.ts$/, exclude: /node_modules/ }, code: /props\.ts|description:/ },
      handler: strip,
    },
  };
}

function strip(code) {
  const program = parse(code, 'ts');
  const kinds = kindsIn(program);
  const edits = [];
  const drop = (object, names) => {
    if (object?.type !== 'ObjectExpression') return;
    const { properties } = object;
    properties.forEach(({ key, start }, at) => {
      const end = properties[at + 1]?.start ?? object.end - 1;
      if (key && names.includes(nameOf(key))) edits.push([{ start, end }, '']);
    });
  };
  walk(program, (node) => {
    if (node.type !== 'CallExpression' || node.arguments.length === 0) return;
    const { name = '' } = node.callee;
    const [first] = node.arguments;
    for (const argument of node.arguments) if (isDefinition(argument)) drop(argument, ['description']);
    if (!kinds.has(name) || !isText(first)) return;
    edits.push([first, `''`]);
    const at = CONTAINERS.includes(kinds.get(name)) ? 2 : 1;
    const options = node.arguments[at];
    if (options?.properties?.every(({ key }) => key && DESCRIBING_OPTIONS.includes(nameOf(key)))) {
      edits.push([{ start: node.arguments[at - 1].end, end: options.end }, '']);
    } else drop(options, DESCRIBING_OPTIONS);
  });
  return splice(code, edits);
}

const isText = (node) =>
  typeof node.value === 'string' || node.type === 'TemplateLiteral' || (node.operator === '+' && isText(node.left));

const isDefinition = ({ properties = [] }) =>
  properties.some(({ key, value }) => key?.name === 'description' && isText(value));

/** The functions that make properties, by the name that they have in this module. */
function kindsIn(program) {
  const kinds = new Map();
  walk(program, (node) => {
    if (node.type === 'ImportDeclaration' && PROPS_MODULE.test(node.source.value)) {
      for (const { imported, local } of node.specifiers) if (imported) kinds.set(local.name, imported.name);
    }
    if (node.type === 'VariableDeclarator' && node.init?.callee?.name === 'kind') kinds.set(node.id.name, 'own');
  });
  kinds.delete('kind');
  return kinds;
}
