import type { Source } from '../../document/source.ts';
import { compileProps } from '../../plugins/props.ts';
import { isRecord, type Fields } from '../../store/data.ts';
import type { Scope } from '../../store/scope.ts';
import { compileCondition } from '../../values/conditions.ts';
import { compileUrl } from '../../values/url.ts';
import { compileValue, constant, isDynamic, type Getter } from '../../values/value.ts';
import { NO_ATTRIBUTES, reactName, type Attributes } from './names.ts';

/** A step from some attributes to others. It returns the same object when it has nothing to do. */
export type Edit = (attributes: Attributes, scope: Scope) => Attributes;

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
  if (source.value == null) return constant(NO_ATTRIBUTES);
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
  const { plugins } = list.compiler;
  return chainEdits(
    list.items().flatMap((source): Edit | [] => {
      const word = String(source.get('what'));
      const entry = plugins.find('attributeTransformer', word);
      if (!entry) {
        const among = plugins.names('attributeTransformer');
        source.at('what').report('unknown-action', `There is no attribute transformer "${word}".`, { word, among });
        return [];
      }
      const holds = compileCondition(source);
      const edit = list.compiler.withCode(entry, (definition): Edit => {
        const args = compileProps(definition.props, source);
        return (attributes, scope) => definition.transform(attributes, args(scope), { scope, source });
      });
      return (attributes, scope) => (holds(scope) && source.attempt(() => edit()?.(attributes, scope))) || attributes;
    }),
  );
}
