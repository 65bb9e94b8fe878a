// A field that has never shown has no element to ask. So which places the fields of a form are bound to, and which of
// those fields are hidden, is read from the document when the form is sent.
import { isContainer, Lazy, LIMITS, readKey, startsWith, type Path } from '../../src/base/index.ts';
import type { Source } from '../../src/document/index.ts';
import { Owner, type Cell, type Scope } from '../../src/store/index.ts';
import {
  compileCondition,
  compileLocation,
  compileValue,
  followItems,
  isDynamic,
  isReference,
  Reference,
  splitPath,
} from '../../src/values/index.ts';
import {
  compilerOf,
  isControl,
  isLoad,
  scopeOfFill,
  type ElementDefinition,
  type Props,
} from '../../src/view/index.ts';
import { implicitPlace } from '../fields/binding.ts';

/** The keys of a node that hold no view. */
const NO_VIEWS = /^(type|load|actions|attributeTransforms|properties|rjOptions|(input|label)?[aA]ttributes|newItem)$/;

type Visit = (cell: Cell, hidden: boolean) => void;

export interface PlaceVisitor {
  readonly visit: Visit;
  /** Whether a `hide` among these holds. */
  readonly hides: (actions: Source, scope: Scope) => boolean;
}

declare module '../../src/view/definitions.ts' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- The declarations of an interface must agree.
  interface ElementDefinition<P extends Props = Props> {
    /** For an element whose fields the document does not write: visits their places. */
    places?(node: Source, scope: Scope, visitor: PlaceVisitor, hidden: boolean): void;
  }
}

/** Calls `visit` for each field in a view, shown or not. */
export function eachBoundPlace(view: Source, scope: Scope, visit: Visit, hidden = false): void {
  if (!isContainer(view.value) || isDynamic(view.value) || scope.depth > LIMITS.depth) return;
  if (isLoad(view)) return eachInTemplate(view, scope, visit, hidden);
  if (typeof view.get('type') === 'string') view = compilerOf(view).withDefaults(view);
  hidden ||= isHiddenBy(view.at('actions'), scope);
  const type = view.get('type');
  if (typeof type !== 'string') {
    for (const child of view.children()) {
      if (child.key !== 'actions') eachBoundPlace(child, scope.enter(scope.own.child(child.key!)), visit, hidden);
    }
    return;
  }
  const fills = type === 'Outlet' ? scope.inherited.fills?.written : undefined;
  const outlet = String(view.get('name'));
  if (fills?.has(outlet)) return eachBoundPlace(fills.at(outlet), scopeOfFill(scope), visit, hidden);
  const entry = view.plugins.entry('element', type);
  const definition = (entry instanceof Lazy ? entry.loaded : entry) as Partial<ElementDefinition> | undefined;
  if (definition?.places) return definition.places(view, scope, { visit, hides: isHiddenBy }, hidden);
  const props = readKey(definition, 'props') as Props | undefined;
  const place = compileLocation(view.at('dataLocation'))(scope);
  if (/^(Repeater|Switch|DataTable)$/.test(type)) return eachRow(view, place, scope, visit, hidden);
  if (props ? 'inputAttributes' in props : place) return visit(place ?? implicitPlace(scope), hidden);
  const bound = ['checked', 'value'].map((name) => view.at('attributes').get(name)).find(isReference);
  if (bound && isControl(type)) visit(new Reference(bound).locate(scope), hidden);
  for (const child of view.children()) {
    if (NO_VIEWS.test(String(child.key))) continue;
    eachBoundPlace(child, entry ? scope : scope.enter(scope.own.child(child.key!)), visit, hidden);
  }
}

function eachInTemplate(load: Source, scope: Scope, visit: Visit, hidden: boolean): void {
  const { templates } = compilerOf(load);
  const owner = new Owner(scope.runtime.effects);
  const inside = templates.scopeInside(load, scope, owner);
  // A template that loads itself under a condition ends where its data does.
  const ends = hidden && (recurs(load) || (inside.template !== scope.template && inside.template.get() === undefined));
  if (!ends) eachBoundPlace(templates.sourceOf(load), inside, visit, hidden);
  owner.dispose();
}

function eachRow(list: Source, place: Cell | undefined, scope: Scope, visit: Visit, hidden: boolean): void {
  // The list of a Repeater is the user's to fill, as the value of a field is.
  if (place && hidden) return visit(place, true);
  const content = place || !list.has('content') ? undefined : compileValue(list.at('content'));
  const items = followItems(content, place ? scope.enter(place) : scope, splitPath(String(list.get('key') ?? 'id')))();
  for (const item of items.slice(0, items.length)) {
    if (place) eachBoundPlace(list.at('content'), scope.enter(item, item, 1), visit, hidden);
    for (const column of list.at('columns').items())
      eachBoundPlace(column.at('content'), scope.enter(item, item, 1), visit, hidden);
    eachBoundPlace(list.at('singleOption'), scope.enter(item), visit, hidden);
    for (const option of list.at('options').children()) {
      const own = item.child(option.key!);
      if (own.value !== undefined) eachBoundPlace(option, scope.enter(own), visit, hidden);
    }
  }
  for (const key of ['before', 'after']) eachBoundPlace(list.at(key), scope, visit, hidden);
}

const isHiddenBy = (actions: Source, scope: Scope): boolean =>
  actions.items().some((action) => /^[hH]ide$/.test(String(action.get('what'))) && compileCondition(action)(scope));

/** Whether a `load` stands in its own template, with the same data. */
const recurs = (node: Source): boolean => !node.has('customDataLocation') && node.path[1] === node.get('load');

/** What is sent of a record, without the values that only hidden fields are bound to. */
export function withoutHidden(sent: unknown, record: Cell, content: Source, scope: Scope): unknown {
  const start = record.path;
  const [hidden, shown, around] = [[] as Path[], new Set<string>(), new Set<string>()];
  const name = (path: Path): string => JSON.stringify(path.map(String));
  const prefixes = (path: Path): string[] => path.map((_, end) => name(path.slice(0, end + 1)));
  eachBoundPlace(content, scope, (cell, isHidden) => {
    if (cell.store !== record.store || !startsWith(cell.path, start)) return;
    const path = cell.path.slice(start.length);
    if (isHidden) return void hidden.push(path);
    shown.add(name(path));
    for (const prefix of prefixes(path)) around.add(prefix);
  });
  const unwanted = hidden.filter(
    (path) => !around.has(name(path)) && !prefixes(path).some((prefix) => shown.has(prefix)),
  );
  return unwanted.length > 0 ? omit(sent, unwanted) : sent;
}

/** What is sent of a record, without a place that it may hold. */
export function withoutPlace(sent: unknown, record: Cell, place: Cell | undefined): unknown {
  if (place?.store !== record.store || !startsWith(place.path, record.path)) return sent;
  return omit(sent, [place.path.slice(record.path.length)]);
}

function omit(value: unknown, paths: Path[]): unknown {
  if (!isContainer(value)) return value;
  const under = new Map<string, Path[]>();
  for (const [key, ...rest] of paths) {
    if (!under.has(String(key))) under.set(String(key), []);
    under.get(String(key))!.push(rest);
  }
  const kept = Object.entries(value).flatMap(([key, child]): [string, unknown][] => {
    const rests = under.get(key);
    return rests?.some((rest) => rest.length === 0) ? [] : [[key, rests ? omit(child, rests) : child]];
  });
  return Array.isArray(value) ? kept.map(([, child]) => child) : Object.fromEntries(kept);
}
