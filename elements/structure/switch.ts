import { isRecord } from '../../src/base/index.ts';
import type { Cell, Scope } from '../../src/store/index.ts';
import { compileValue, constant, followItems, splitPath } from '../../src/values/index.ts';
import {
  attributes,
  Blueprint,
  createTag,
  defineElement,
  kind,
  layersOf,
  literal,
  map,
  MarkerElement,
  mountBefore,
  resolveTag,
  shape,
  showBefore,
  value,
  view,
  type View,
} from '../../src/view/index.ts';
import { BoundedRows } from './bounded-rows.ts';
import { Pages, PAGINATION } from './pages.ts';

const items = kind('value', (source) =>
  constant(source.value === undefined ? undefined : compileValue(source.value === null ? source.standIn('~') : source)),
);

const wrapperTag = kind('literal', (source, { namespace }) => {
  if (source.value == null) return constant(undefined);
  if (!/^(style|iframe)$/i.test(String(source.value))) return constant(resolveTag(source, namespace));
  source.report('unsafe', `"${source.value}" cannot hold the items of a Switch.`);
  return constant(undefined);
});

const props = {
  content: items('The list or map to show. Without it, the own data of the Switch.'),
  singleOption: view('The view of every item, usually `{ load: name }`, in which `~` is the item.'),
  options: map(
    'A view for each kind of item: the item `{ kind: value }` shows `options.kind`.',
    view('The view, whose data is `value`.'),
  ),
  key: literal('The path in an item that identifies it when a fresh list replaces this one.', {
    default: 'id',
    type: 'string',
  }),
  cardinality: value('Shows no more than this many items.', { type: 'number' }),
  ...PAGINATION,
  before: view('Shown before the items.'),
  after: view('Shown after the items.'),
  contentWrapper: shape('A tag around the items.', {
    tag: wrapperTag('Its name. A `div` by default.', { type: 'string' }),
    attributes: attributes('Its attributes.'),
  }),
};

/**
 * Renders a view for each item of a list, just before itself.
 *
 * @tagname rj-switch
 */
export class RjSwitch extends MarkerElement<typeof props> {
  static override readonly tag = 'rj-switch';

  protected override start(): void {
    const { args } = this;
    const { owner, source } = this.placement;
    const pages = source.get('paginated') ? new Pages(args, source) : undefined;
    const scope = pages ? this.placement.scope.provide({ pages }) : this.placement.scope;
    if (args.before) mountBefore(args.before, scope, this, owner);
    const row = args.singleOption ?? viewByKind(args.options);
    const rows = new BoundedRows(this.#rowsAnchor(), this.placement, scope, row);
    const all = followItems(args.content, scope, splitPath(String(args.key)));
    owner.watch(
      (): Cell[] => {
        const items = all();
        const cardinality = Number(args.cardinality ?? NaN);
        const total = cardinality >= 0 ? Math.min(Math.floor(cardinality), items.length) : items.length;
        return items.slice(...(pages?.range(total) ?? [0, total]));
      },
      (items) => rows.show(items),
    );
    if (args.after) mountBefore(args.after, scope, this, owner);
  }

  #rowsAnchor(): ChildNode {
    const { source, owner, position } = this.placement;
    const { contentWrapper } = this.args;
    const wrapper = source.at('contentWrapper');
    const tag =
      isRecord(wrapper.value) && !wrapper.has('tag')
        ? { name: position.namespace ? 'g' : 'div', ...position }
        : contentWrapper.tag;
    if (!tag && !this.args.after) return this;
    const anchor = new Comment();
    const element = tag && createTag(document, tag);
    element?.append(anchor);
    this.before(element ?? anchor);
    if (element) owner.watch(() => layersOf(element).setBase(contentWrapper.attributes, wrapper.at('attributes')));
    return anchor;
  }
}

/** A row that shows the option which its item's first key names. */
function viewByKind(options: Record<string, View | undefined>): View {
  const kinds = new Map<string | undefined, View>();
  for (const [kind, option] of Object.entries(options)) {
    if (option)
      kinds.set(kind, { mount: (scope, ...place) => option.mount(scope.enter(scope.own.child(kind)), ...place) });
  }
  const choose = (scope: Scope): View | undefined => {
    const item = scope.read(scope.own);
    return isRecord(item) ? kinds.get(Object.keys(item).find((key) => kinds.has(key))) : undefined;
  };
  const row = new Blueprint();
  row.slot(row.start({}), (anchor, block) => showBefore(() => choose(block.scope), block.scope, anchor, block));
  return row;
}

export const Switch = defineElement({
  description: 'Shows a view for each item of a list or a map. A row keeps its DOM and its state as items move.',
  props,
  element: RjSwitch,
});
