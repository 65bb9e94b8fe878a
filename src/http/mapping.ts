import { isRecord } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import type { Scope } from '../store/index.ts';
import { constant } from '../values/index.ts';
import { compileProps, findDefinition, kind } from '../view/index.ts';
/** Hands a reply to some mappers, and says whether they all succeeded. */
export type Mapping = (reply: unknown) => boolean;

/** Mappers by name, each with its configuration. They run in the order written, whether or not the last one failed. */
export const dataMapping = kind<Mapping | undefined>('dataMapping', (source) => {
  if (source.value == null) return constant(undefined);
  if (!isRecord(source.value)) {
    source.report('bad-value', '"dataMapping" must be a map of mappers, such as { simpleMapping: { stringMap } }.');
  }
  const mappers = isRecord(source.value) ? source.children().map(compileMapper) : [undefined];
  return (scope) => (reply) => mappers.map((run) => run?.(scope, reply)).every(Boolean);
});

function compileMapper(source: Source): ((scope: Scope, reply: unknown) => unknown) | undefined {
  const word = String(source.key);
  const definition = findDefinition(source, 'dataMapping', word);
  if (!definition) {
    const among = source.plugins.names('dataMapping');
    source.report('unknown-action', `There is no data mapper "${word}".`, { word, among });
    return undefined;
  }
  const args = compileProps(definition.props, source);
  return (scope, reply) =>
    source.attempt(() => {
      definition.map(args(scope), reply, { scope, source });
      return true;
    });
}
