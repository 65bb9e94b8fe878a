// What a `load` node hands to its template: a place in the data, parameters, and views for its outlets.
import { isRecord, type Fields } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import { Scope, type Owner } from '../store/index.ts';
import { compileLocation, compileParameters, isDynamic, ParameterCell } from '../values/index.ts';
import { compilerOf, type Position, type View } from './view.ts';

declare module '../store/scope.ts' {
  interface Inherited {
    /** What the nearest `load` gave for the outlets of its template. */
    readonly fills?: Fills;
  }
}

interface Fills {
  readonly written: Source;
  /** There are none where the document is only being looked at. */
  readonly views?: Map<string, View>;
  readonly caller: Scope;
}

const LOAD_KEYS = ['load', 'customDataLocation', 'keepTemplateContext'];

/** Only a map counts, and a template with a key of that name has it replaced like any other. */
const hands = (node: Source, template: Source, key: string): boolean =>
  (key === 'with' || key === 'fill') && isRecord(node.get(key)) && !isDynamic(node.get(key)) && !template.has(key);

/** The keys of a `load` node that are laid over its template. */
export const overridesOf = (node: Source, template: Source): [string, unknown][] =>
  Object.entries(node.value as Fields).filter(([key]) => !LOAD_KEYS.includes(key) && !hands(node, template, key));

/** Gives the scope inside the template. Without a position, no view is compiled. */
export function compileEntry(
  node: Source,
  template: Source,
  position?: Position,
): (scope: Scope, owner: () => Owner) => Scope {
  const keepsContext = node.get('keepTemplateContext');
  const locate = node.has('customDataLocation') ? compileLocation(node.at('customDataLocation')) : undefined;
  const parameters = hands(node, template, 'with') ? compileParameters(node.at('with')) : undefined;
  const written = hands(node, template, 'fill') ? node.at('fill') : undefined;
  const compile = (fill: Source): [string, View] => [
    String(fill.key),
    compilerOf(node).view(fill, { namespace: position?.namespace }),
  ];
  const views = written && position && new Map(written.children().map(compile));
  return (caller, owner) => {
    const own = locate?.(caller) ?? caller.own;
    const context = parameters ? new ParameterCell(parameters, caller, owner) : keepsContext ? caller.template : own;
    const scope = caller.enter(own, context, 1);
    if (written) return scope.provide({ fills: { written, views, caller } });
    return caller.inherited.fills && !keepsContext ? scope.provide({ fills: undefined }) : scope;
  };
}

/** The scope of a fill: the caller's data and row, in the form, the language and the rest that are around the outlet. */
export function scopeOfFill(outlet: Scope): Scope {
  const { caller } = outlet.inherited.fills!;
  const { fills, positionOf } = caller.inherited;
  return new Scope(
    outlet.runtime,
    caller.own,
    caller.template,
    { ...outlet.inherited, fills, positionOf },
    outlet.depth + 1,
    caller.row,
  );
}
