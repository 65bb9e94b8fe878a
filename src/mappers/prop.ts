import { lazy } from '../lazy.ts';
import { kind } from '../plugins/props.ts';
import { constant } from '../values/value.ts';

export const mappers = lazy(() => import('./index.ts'));

/** Waits for the code of some mappers. The result hands them a reply, and says whether they all succeeded. */
export type Mapping = () => Promise<(reply: unknown) => boolean>;

/** Mappers by name, each with its configuration. */
export const dataMapping = kind<Mapping | undefined>('dataMapping', (source) => {
  if (source.value == null) return constant(undefined);
  const compiled = source.compiler.withDefinition(mappers, (code) => code.compileMapping(source));
  return (scope) => () => mappers.load().then(() => compiled()!(scope));
});
