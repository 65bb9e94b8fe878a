import type { Source } from '../document/source.ts';
import { Lazy } from '../lazy.ts';
import { referenceContexts } from '../plugins/contexts.ts';
import { compileProps } from '../plugins/props.ts';
import type { Contexts } from '../plugins/types.ts';
import { isRecord } from '../store/data.ts';
import { toPlain } from '../store/plain.ts';
import type { Scope } from '../store/scope.ts';
import type { MapperDefinition } from './definition.ts';

export { simpleMapping } from './simple-mapping.ts';

type PlainMapper = (input: Contexts & { config: unknown; responseData: unknown }) => unknown;
type Entry = MapperDefinition | Lazy<MapperDefinition>;

/** Compiles a `dataMapping`. Its mappers run in the order written, each whether or not the last one failed. */
export function compileMapping(mapping: Source): (scope: Scope) => Promise<(reply: unknown) => boolean> {
  if (!isRecord(mapping.value)) {
    mapping.report('bad-value', '"dataMapping" must be a map of mappers, such as { simpleMapping: { stringMap } }.');
  }
  const mappers = isRecord(mapping.value) ? mapping.children().map(compileMapper) : [undefined];
  return async (scope) => {
    await Promise.all(mappers.map((mapper) => mapper?.ready()));
    return (reply) => mappers.map((mapper) => mapper?.run(scope, reply)).every(Boolean);
  };
}

function compileMapper(source: Source): { ready(): unknown; run(scope: Scope, reply: unknown): unknown } | undefined {
  const { compiler } = source;
  const word = String(source.key);
  const found = compiler.plugins.entry('dataMapping', word) as Entry | PlainMapper | undefined;
  if (!found) {
    const among = compiler.plugins.names('dataMapping');
    source.report('unknown-action', `There is no data mapper "${word}".`, { word, among });
    return undefined;
  }
  const entry = typeof found === 'function' ? adapt(found) : found;
  const compiled = compiler.withDefinition(entry, (definition) => ({
    definition,
    args: compileProps(definition.props, source),
  }));
  return {
    ready: () => entry instanceof Lazy && entry.load(),
    run: (scope, reply) =>
      source.attempt(() => {
        const { definition, args } = compiled()!;
        definition.map(args(scope), reply, { scope, source });
        return true;
      }),
  };
}

/** A mapper written as a plain function. It gets a copy of the reply, which it is free to change. */
const adapt = (mapper: PlainMapper): MapperDefinition => ({
  description: '',
  props: {},
  map(_, reply, { scope, source }) {
    const responseData = toPlain(reply);
    const result = mapper({ config: source.value, responseData, ...referenceContexts(scope, source, responseData) });
    if (result instanceof Promise) result.catch((error: unknown) => source.fail(error));
  },
});
