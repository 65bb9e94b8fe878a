import { isRecord, type Fields } from '../../base/index.ts';
import type { Source } from '../../document/index.ts';
import type { Scope } from '../../store/index.ts';
import { compileCondition, compileUrl, compileValue, constant, isDynamic, type Getter } from '../../values/index.ts';
import { findDefinition } from '../definitions.ts';
import { compileProps } from '../props.ts';
import { NO_ATTRIBUTES, reactName, type Attributes } from './names.ts';

/** A step from some attributes to others. It returns the same object when it has nothing to do. */
export type Edit = (attributes: Attributes, scope: Scope) => Attributes;

const NONE = constant(NO_ATTRIBUTES);

const TAKES_SEGMENTS = /^(href|src|action|formaction|poster)$/i;

export function chainEdits(edits: Edit[]): Edit | undefined {
  if (edits.length < 2) return edits[0];
  return (attributes, scope) => edits.reduce((result, edit) => edit(result, scope), attributes);
}

/** Compiles a map of attributes. A node's `attributes` also go through its `attributeTransforms`. */
export function compileAttributes(source: Source): Getter<Attributes> {
  const written = compileWritten(source);
  const transform =
    source.key === 'attributes' ? compileTransforms(source.parent!.at('attributeTransforms')) : undefined;
  return transform ? (scope) => transform(written(scope), scope) : written;
}

export function compileWritten(source: Source): Getter<Attributes> {
  if (source.value == null) return NONE;
  if (!isRecord(source.value) || isDynamic(source.value)) {
    if (!isDynamic(source.value)) source.report('bad-value', `"${source.key}" must be a map of names to values.`);
    const whole = compileValue(source);
    return (scope) => {
      const value = whole(scope);
      return isRecord(value) ? value : NO_ATTRIBUTES;
    };
  }
  const entries = source.children().map((child): [string, Getter] => {
    const name = String(child.key);
    return [
      reactName(name),
      Array.isArray(child.value) && TAKES_SEGMENTS.test(name) ? compileUrl(child) : compileValue(child),
    ];
  });
  const evaluate = (scope?: Scope): Attributes => {
    const attributes: Fields = {};
    for (const [name, read] of entries) attributes[name] = read(scope!);
    return attributes;
  };
  return entries.every(([, read]) => read.constant) ? constant(evaluate()) : evaluate;
}

export function compileTransforms(list: Source): Edit | undefined {
  const { plugins } = list;
  return chainEdits(
    list.items().flatMap((source): Edit | [] => {
      const word = String(source.get('what'));
      const definition = findDefinition(source, 'attributeTransformer', word);
      if (!definition) {
        const among = plugins.names('attributeTransformer');
        source.at('what').report('unknown-action', `There is no attribute transformer "${word}".`, { word, among });
        return [];
      }
      const holds = compileCondition(source);
      const args = compileProps(definition.props, source);
      return (attributes, scope) =>
        (holds(scope) && source.attempt(() => definition.transform(attributes, args(scope), { scope, source }))) ||
        attributes;
    }),
  );
}
