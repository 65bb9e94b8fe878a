import { html } from '../../elements/index.ts';
import { $, codes, expect, mount, texts, until } from '../support/page.ts';

// A file of its own, because each chunk is new to a page only once.
const plugins = { element: { Box: ({ props, view }) => html`<div>${view(props.content)}</div>` } };

describe('a view in a plugin’s element, which is compiled when first shown', () => {
  it('waits for the code that its first event needs', async () => {
    const root = await mount(
      `
      renderView:
        type: Box
        content:
          type: input
          attributes: { autoFocus: true }
          attributeTransforms: [{ what: setAttributeValue, name: class, value: ready }]
          actions: [{ what: toggleData, on: focus, path: ~~.seen, value: a }]`,
      { plugins },
    );
    expect($('input').className).to.equal('ready');
    await until(() => [root.data, codes()], [{ seen: ['a'] }, []]);
  });

  it('holds back updateComplete until nested widgets are there', async () => {
    await mount(
      'renderView: { type: Box, content: { type: BsAccordion, content: [{ type: AccordionItem, header: A }] } }',
      {
        plugins,
      },
    );
    expect(texts('button')).to.deep.equal(['A']);
  });
});
