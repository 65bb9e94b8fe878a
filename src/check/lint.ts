// What a page passes over in silence, or finds only when it runs, and that can be told from the document alone.
import * as format from './format.ts';
import { isRecord, Lazy, readKey } from '../base/index.ts';
import type { Finding } from '../diagnostics/advice/index.ts';
import { advice } from '../diagnostics/index.ts';
import type { Source } from '../document/index.ts';
import { additionalDataSource } from '../http/index.ts';
import { isDynamic, isPlaceholder, jsonPath } from '../values/index.ts';
import { attributeRefusal, findTag, propertyRefusal, type JsonType } from '../view/index.ts';
import type { Described, Keys } from './format.ts';

/** Looks at the parts of a document beside the compiler, and reports through it. The advice must be loaded. */
export class Linter {
  readonly #onNested: (rjBuild: Source) => void;

  constructor(onNested: (rjBuild: Source) => void) {
    this.#onNested = onNested;
  }

  /** A view that has a `type`. The views inside it are the compiler's to find. */
  node(node: Source, type = String(node.get('type'))): void {
    const props = propsOf(node, 'element', type);
    if (props) this.#keys(node, { ...format.NODE, ...format.componentKeys(props) }, `"${type}"`);
    else if (node.plugins.entry('element', type)) this.#value(node.at('actions'), format.NODE.actions!);
    else if (findTag(type)) this.#tag(node, type);
    if (type === 'Count' && props) checkJsonPath(node.at('jsonPathPattern'));
  }

  /** An entry of `typeDefaults`. */
  defaults(entry: Source): void {
    const word = String(entry.key);
    if (word === 'Html' || entry.plugins.entry('element', word) || findTag(word)) return this.node(entry, word);
    const guess = { word, among: entry.plugins.names('element') };
    tell(
      entry,
      advice.code.slip(entry, `There is no component or tag "${word}" to take these defaults.`, { guess, atKey: true }),
    );
  }

  dataSources(section: Source): void {
    for (const source of section.items()) this.#keys(source, additionalDataSource.props, 'A data source');
  }

  #tag(node: Source, type: string): void {
    const name = String(type === 'Html' ? node.get('tag') : type);
    const custom = name.includes('-');
    const keys = { ...format.NODE, ...(type === 'Html' ? format.HTML : format.TAG), ...(custom && format.CUSTOM) };
    this.#keys(node, keys, TAG);
    if (!custom || !node.has('valueProperty')) return;
    const property = node.at('valueProperty');
    const refusal = propertyRefusal(name, String(property.value), true);
    if (refusal) property.report('unsafe', `The property "${property.value}" is not set: ${refusal}.`);
  }

  /** With no `owner` to name, other keys are not the checker's business. */
  #keys(source: Source, keys: Keys, owner?: string): void {
    if (isDynamic(source.value)) return;
    const known = format.withAliases(keys);
    for (const key of advice.code.keysOf(source)) {
      if (Object.hasOwn(known, key)) this.#value(source.at(key), known[key]!);
      else if (owner) tell(source, unknownKey(source, key, Object.keys(known), owner));
    }
  }

  #value(source: Source, described: Described): void {
    const { value } = source;
    if (value == null || isDynamic(value) || isPlaceholder(value)) return;
    const { kind, of, props = {} } = described;
    switch (kind) {
      case 'actions':
        return source.items().forEach((entry) => this.#entry(entry, ['action', 'reaction']));
      case 'reactions':
        return source.items().forEach((entry) => this.#entry(entry, ['reaction']));
      case 'transforms':
        return source.items().forEach((entry) => this.#entry(entry, ['attributeTransformer']));
      case 'conditions':
        return source.items().forEach((item) => this.#keys(item, format.CONDITION, 'A condition'));
      case 'conditional':
        return this.#keys(source, { ...format.CONDITION, ...props }, 'This condition');
      case 'shape':
        return this.#keys(source, props, typeof source.key === 'string' ? `"${source.key}"` : 'This item');
      case 'list':
        return source.items().forEach((item) => this.#value(item, of!));
      case 'map':
        return source.children().forEach((item) => this.#value(item, of!));
      case 'dataMapping':
        return source.children().forEach((mapper) => this.#mapper(mapper));
      case 'dataSource':
        return this.dataSources(source);
      case 'rjBuild':
        return this.#onNested(source);
      case 'attributes':
      case 'properties':
        return checkSafety(source, kind);
      case 'jsonPath':
        return checkJsonPath(source);
      case 'event':
        return checkEvent(source);
      default:
        return checkLiteral(source, described);
    }
  }

  #entry(entry: Source, families: string[]): void {
    const what = String(entry.get('what'));
    const family = families.find((name) => entry.plugins.entry(name, what));
    const props = family ? propsOf(entry, family, what) : undefined;
    const keys = { ...format.ENTRY, ...format.CONDITION, ...(family === 'reaction' && format.EVENT), ...props };
    this.#keys(entry, keys, props && `"${what}"`);
  }

  #mapper(mapper: Source): void {
    const props = propsOf(mapper, 'dataMapping', String(mapper.key));
    if (props) this.#keys(mapper, props, `"${mapper.key}"`);
  }
}

const TAG = 'A tag';

const tell = (source: Source, finding: Finding): void => source.origin.report({ warning: true, ...finding });

/** A plugin that is a function or a class declares none. */
function propsOf({ plugins }: Source, family: string, name: string): Keys | undefined {
  const entry = plugins.entry(family, name);
  return readKey(entry instanceof Lazy ? entry.loaded : entry, 'props') as Keys | undefined;
}

function unknownKey(source: Source, key: string, known: string[], owner: string): Finding {
  const { didYouMean, keySlip, quote, suggest } = advice.code;
  const message = `${owner} has no property ${quote(key)}.`;
  const say = (text: string): Finding => keySlip(source, key, text);
  const absent = known.filter((name) => !source.has(name));
  // As text, this is a form's own attribute, and no slip for "actions".
  const isFormAction = key === 'action' && typeof source.get(key) === 'string' && known.includes('attributes');
  const meant = !isFormAction && suggest(key, absent);
  if (meant) return say(didYouMean(message, meant));
  if (source.get(key) === null) return say(`${message} Between braces, a text with a comma in it needs quotes.`);
  if (key in format.CONDITION && known.includes('actions')) return say(`${message} A condition goes in "actions".`);
  if (key === 'on' && known.includes('what')) return say(`${message} It applies while its condition holds.`);
  if (known.includes('inputAttributes'))
    return say(`${message} An attribute of the control goes in "inputAttributes".`);
  if (owner !== TAG && !isFormAction) return say(message);
  return say(key === 'children' ? didYouMean(message, 'content') : `${message} An attribute goes in "attributes".`);
}

const FITS: Record<JsonType, (value: unknown) => boolean> = {
  string: (value) => typeof value === 'string' || typeof value === 'number',
  number: (value) => /string|number/.test(typeof value) && !Number.isNaN(Number(value)),
  boolean: (value) => typeof value === 'boolean',
  array: Array.isArray,
  object: isRecord,
};

const NAMES = { string: 'text', number: 'a number', boolean: 'true or false', array: 'a list', object: 'a map' };

function checkLiteral(source: Source, { oneOf, type = [] }: Described): void {
  const { quote, slip } = advice.code;
  const { key, value } = source;
  const types = [type].flat();
  if (oneOf && !oneOf.includes(value)) {
    const guess = { word: String(value), among: oneOf.map(String) };
    tell(source, slip(source, `"${key}" cannot be ${quote(String(value))}.`, { guess }));
  } else if (types.length > 0 && !types.some((name) => FITS[name](value))) {
    const written = typeof value === 'string' ? `, and ${quote(value)} is text` : '';
    tell(source, slip(source, `"${key}" takes ${types.map((name) => NAMES[name]).join(' or ')}${written}.`));
  }
}

/** Any name may be a custom event's, so only one that is nearly the browser's is doubted. */
function checkEvent(on: Source): void {
  const { didYouMean, nearMiss, quote, slip } = advice.code;
  const word = String(on.value);
  const same = (name: string): string | undefined =>
    format.EVENTS.find((event) => event.toLowerCase() === name.toLowerCase());
  if (/^rj-?mount(ed)?$/i.test(word) && word !== 'rj-mount')
    return tell(on, slip(on, didYouMean(`There is no event ${quote(word)}.`, 'rj-mount')));
  if (same(word) || /^(dblclick|pointer(over|out)|drag(end|enter)?)$/i.test(word)) return;
  const meant = word === 'hover' ? 'mouseEnter' : (same(word.replace(/^on/, '')) ?? nearMiss(word, format.EVENTS));
  if (meant) tell(on, slip(on, didYouMean(`The browser sends no event ${quote(word)}.`, meant)));
}

function checkJsonPath(pattern: Source): void {
  const { value } = pattern;
  if (typeof value === 'string' && !isDynamic(value)) pattern.attempt(() => jsonPath.code.countMatches(value, {}));
}

/** The filter that a page applies as it renders, here on what is written. */
function checkSafety(map: Source, kind: 'attributes' | 'properties'): void {
  const node = map.parent!;
  const tag = String(node.get(node.get('type') === 'Html' ? 'tag' : 'type')).toLowerCase();
  const [what, refuse] = kind === 'attributes' ? ['attribute', attributeRefusal] : ['property', propertyRefusal];
  for (const key of advice.code.keysOf(map)) {
    const written = map.get(key);
    // What a reference gives is not known here, so it is refused only under a name that takes no value at all.
    const refusal = written != null && written !== false && refuse(tag, key, isDynamic(written) || written);
    if (refusal) map.at(key).report('unsafe', `The ${what} "${key}" is not set: ${refusal}.`);
  }
}
