// The reference's helper functions. They also work on contexts that a plugin made up, from their data and paths alone.
import { isRecord, mapFields, readPath } from '../base/index.ts';
import { isExpression, isReference, Reference } from '../values/index.ts';
import type { Bridge } from './plain/bridge.ts';
import type { Contexts } from './types.ts';

/** What stands behind each context that the engine made. */
export const bridges = new WeakMap<object, Bridge>();

type Evaluating = Partial<Contexts> & { valueToEvaluate: unknown };
type Locating = Partial<Contexts> & { dataLocation?: unknown; currentPath?: string };

const bridgeOf = ({ globalDataContext, templateContext }: Partial<Contexts>): Bridge | undefined =>
  bridges.get((templateContext ?? globalDataContext)!);

/** The value of a reference or an expression. Anything else is returned as it is. */
export function evaluateTemplateValue(options: Evaluating): unknown {
  const { valueToEvaluate: value, globalDataContext, templateContext = globalDataContext } = options;
  const bridge = bridgeOf(options);
  if (bridge) return bridge.read(value);
  if (!isReference(value) || bridges.get(globalDataContext!)?.isText(value)) return value;
  const { keys } = new Reference(value);
  if (/^~(\.|$)/.test(value)) return readPath(templateContext?.templateData, keys);
  const base = baseOf(value, templateContext?.templatePath);
  return base && readPath(globalDataContext?.templateData, [...base.slice(1), ...keys]);
}

/** Like `evaluateTemplateValue`, and also evaluates what a list or a map holds, at any depth. */
export function evaluateTemplateValueCollection(options: Evaluating): unknown {
  const evaluate = (value: unknown): unknown => {
    if (bridgeOf(options)?.isText(value)) return value;
    if (Array.isArray(value)) return value.map(evaluate);
    if (isRecord(value) && !isExpression(value)) return mapFields(value, evaluate);
    return evaluateTemplateValue({ ...options, valueToEvaluate: value });
  };
  return evaluate(options.valueToEvaluate);
}

/** The path that a location names, such as `data.rows.0.n`, for `updateData`. */
export function dataLocationToPath(options: Locating): string {
  const location = String((options.dataLocation as string | null) ?? '~');
  const bridge = bridgeOf(options);
  const base = baseOf(location, bridge?.pathOf(bridge.scope.template) ?? options.templateContext?.templatePath);
  // As it is written, `updateData` refuses it with the reason.
  if (!base) return location;
  return bridge?.pathTo(location) ?? [...base, ...new Reference(location).keys].join('.');
}

/** Where a location starts, from `data` down. A `~>key` with no match starts nowhere. */
function baseOf(location: string, templatePath = 'data'): string[] | undefined {
  if (new Reference(location).global) return ['data'];
  const path = templatePath.split('.');
  const [, outermost, key] = /^~(~?)>([^.]*)/.exec(location) ?? [];
  const end = key ? path[outermost ? 'indexOf' : 'lastIndexOf'](key) + 1 : path.length;
  return end > 0 ? path.slice(0, end) : undefined;
}

/** The value of a field and the path to store it at: its `dataLocation`, or else its `datafield` in the template. */
export function propsDataLocationToPathAndValue(
  options: Locating & { datafield?: string | number; defaultValue?: unknown },
): { formData: unknown; formDataPath: string } {
  const written = options.dataLocation === undefined ? `~.${options.datafield}` : (options.dataLocation ?? '~');
  const dataLocation = isReference(written) ? written : ['~~', ...new Reference(written as string).keys].join('.');
  return {
    formData: evaluateTemplateValue({ ...options, valueToEvaluate: dataLocation }) ?? options.defaultValue,
    formDataPath: dataLocationToPath({ ...options, dataLocation }),
  };
}
