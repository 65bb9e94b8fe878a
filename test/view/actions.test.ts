import { $, $$, expect, mount, texts, type, until, write } from '../support/page.ts';

const WHEN = 'when: ~~.on, is: true';

describe('actions', () => {
  it('hide takes a node out, and puts it back in its place', async () => {
    const root = await mount(
      `renderView: [{ type: p, content: a }, { type: p, content: b, actions: [{ what: Hide, ${WHEN} }] }, { type: p, content: c }]`,
    );
    await write(root, 'on', true);
    expect(texts('p')).to.deep.equal(['a', 'c']);
    await write(root, 'on', false);
    expect(texts('p')).to.deep.equal(['a', 'b', 'c']);
  });

  it('visuallyHide keeps the node and what was typed in it', async () => {
    const root = await mount(
      `renderView: { type: input, attributes: { style: { display: flex } }, actions: [{ what: visuallyHide, ${WHEN} }] }`,
    );
    await type('input', 'kept');
    await write(root, 'on', true);
    expect(getComputedStyle($('input')).display).to.equal('none');
    await write(root, 'on', false);
    expect([getComputedStyle($('input')).display, $('input').value]).to.deep.equal(['flex', 'kept']);
  });

  it('redirect goes as soon as its condition holds', async () => {
    const root = await mount(`renderView: { type: Phantom, actions: [{ what: redirect, to: "#there", ${WHEN} }] }`);
    expect(location.hash).to.not.equal('#there');
    await write(root, 'on', true);
    await until(() => location.hash, '#there');
  });

  it('attribute actions are undone when their condition stops holding', async () => {
    const root = await mount(`
renderView:
  type: p
  attributes: { class: a b, title: T, style: { color: red } }
  actions:
    - { what: setAttributeValue, name: class, value: c, ${WHEN} }
    - { what: unsetAttributeValue, name: class, value: a, ${WHEN} }
    - { what: toggleAttributeValue, name: class, value: b, ${WHEN} }
    - { what: unsetAttribute, name: title, ${WHEN} }
    - { what: setAttributeValue, name: style, value: "order: 2", ${WHEN} }`);
    const state = () => [$('p').className, $('p').title, $('p').style.cssText];
    await write(root, 'on', true);
    expect(state()).to.deep.equal(['c', '', 'color: red; order: 2;']);
    await write(root, 'on', false);
    expect(state()).to.deep.equal(['a b', 'T', 'color: red;']);
  });

  it('reach each top-level element of a node that has none of its own, later ones too', async () => {
    const root = await mount(`
renderView:
  type: Switch
  content: ~~.rows
  singleOption: { type: p }
  actions: [{ what: setAttributeValue, name: class, value: row }, { what: addData, on: click, path: clicks, value: 1 }]
data: { rows: [1] }`);
    await write(root, 'rows', [1, 2]);
    for (const row of $$('p.row')) row.click();
    expect(root.data.clicks).to.deep.equal([1, 1]);
  });
});
