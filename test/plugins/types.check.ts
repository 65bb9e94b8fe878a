// What the author of a plugin writes. It is type-checked, and never run.
import {
  html,
  PaginationController,
  registerPlugins,
  RjElement,
  type ElementContext,
  type ElementFunction,
  type PluginCollection,
} from '../../elements/index.ts';

interface CardProps {
  title: string;
}

const Card: ElementFunction<CardProps> = ({ props }) => props.title.trim();
const Label = ({ props }: ElementContext<{ text: string }>) => props.text.trim();

class Paged extends RjElement<CardProps> {
  static override tag = 'my-paged';
  static override rules = 'p { margin: 0 }';
  readonly pages = new PaginationController(this, () => ({ dataToPaginate: [...this.props.title] }));

  protected override render() {
    return html`<p ${this.spread()}>${this.pages.sliceVisibleContent([1]).map(Math.abs)}</p>`;
  }
}

// Every parameter below is inferred.
const plugin: PluginCollection = {
  element: { Card, Label, Paged, Inline: ({ props, view }) => view(props.content) },
  action: { Glow: ({ element }) => element.classList.add('glow') },
  reaction: { reset: ({ globalDataContext }) => globalDataContext.updateData(1, 'data.list', 'add') },
  attributeTransformer: { stamp: ({ attributes }) => ({ ...attributes, title: 'Stamped' }) },
  dataProcessor: {
    unwrap: { order: 1, callback: ({ responseContext }) => responseContext.status },
    bare: ({ dataToProcess }) => dataToProcess,
  },
  dataMapping: { all: ({ responseData, globalDataContext }) => globalDataContext.setData(responseData) },
  function: { twice: (n: number) => n * 2, plural: (count, one, many) => (Number(count) === 1 ? one : many) },
  pagination: { Item: ({ onClick, children }) => html`<a @click=${onClick}>${children}</a>`, Container: 'menu' },
  hook: { useDataSyncPolicy: ({ path }) => ({ manual: path.startsWith('drafts') }), mine: () => 1 },
  utility: {
    mine: 1,
    dataSyncGroups: {
      joinSyncGroup: (_key, member) => () => member.applyData({}),
      broadcastToGroup() {},
      getOwner: () => undefined,
    },
  },
};
registerPlugins(plugin, [plugin]);

const root = document.createElement('reactive-json-root');
root.plugins = [plugin];
root.plugins = { element: { Inline: ({ props, view }) => view(props.content) } };
root.plugins = { element: { Nest: ({ globalDataContext }) => void (root.plugins = globalDataContext.plugins) } };

// @ts-expect-error A family is named in the singular.
registerPlugins({ elements: {} });
// @ts-expect-error A transformer returns the attributes.
registerPlugins({ attributeTransformer: { stamp: () => {} } });
// @ts-expect-error An element's class extends RjElement.
registerPlugins({ element: { Plain: class extends HTMLElement {} } });
// @ts-expect-error There is no such slot.
registerPlugins({ pagination: { Page: 'a' } });
