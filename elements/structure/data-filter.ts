import { Filter } from '../../src/store/index.ts';
import { conditional, defineElement, list, literal, MarkerElement, mountBefore, view } from '../../src/view/index.ts';

const props = {
  filters: list(
    'An object is kept only if it passes every filter that applies to it.',
    conditional('A condition, in which `whenFilterableData` is a path from the object being tested.', {
      subjectsWithProperty: literal('The filter applies to the objects that have this key.', {
        required: true,
        type: 'string',
      }),
    }),
  ),
  contextToFilter: literal('Whether to filter all the data, or only that of the current template.', {
    default: 'global',
    oneOf: ['global', 'template'],
    alias: 'context',
  }),
  content: view('The views that see the filtered data.'),
};

/**
 * Renders its content just before itself, with some objects hidden from it.
 *
 * @tagname rj-data-filter
 */
export class RjDataFilter extends MarkerElement<typeof props> {
  static override readonly tag = 'rj-data-filter';

  protected override start(): void {
    const { scope, owner } = this.placement;
    const { content, contextToFilter } = this.args;
    const filters = this.args.filters.map(({ args, holds }) => ({ key: String(args.subjectsWithProperty), holds }));
    // One scope serves every object in turn: a filter may be asked about thousands on each keystroke.
    const asking = scope.provide({});
    const keeps = (object: object): boolean => {
      Object.assign(asking.inherited, { filterable: object });
      return filters.every(({ key, holds }) => !Object.hasOwn(object, key) || holds(asking));
    };
    const filter = new Filter(
      keeps,
      contextToFilter === 'template' ? scope.template : scope.root,
      scope.inherited.filter,
    );
    if (content) mountBefore(content, scope.provide({ filter }), this, owner);
  }
}

export const DataFilter = defineElement({
  description: 'Hides objects from its content. The data stays whole, and what is left keeps its real paths.',
  props,
  element: RjDataFilter,
});
