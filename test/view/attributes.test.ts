import { $, click, expect, mount, type, until, write } from '../support/page.ts';

const attributesOf = (element) => Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));

describe('attributes', () => {
  it('follow React names', async () => {
    await mount(`
renderView:
  - { type: input, attributes: { className: a, maxLength: 3, readOnly: true, defaultValue: x } }
  - { type: svg, attributes: { viewBox: 0 0 1 1, strokeWidth: 2, markerWidth: 1, tabIndex: 0 } }`);
    expect(attributesOf($('input'))).to.deep.equal({ class: 'a', maxlength: '3', readonly: '', value: 'x' });
    expect(attributesOf($('svg'))).to.deep.equal({
      viewBox: '0 0 1 1',
      'stroke-width': '2',
      markerWidth: '1',
      tabindex: '0',
    });
  });

  it('keep 0 and empty text, switch booleans, and spell them out where that is their value', async () => {
    await mount(
      'renderView: { type: a, attributes: { tabindex: 0, title: "", hidden: 0, download: true, rel: false, aria-busy: false, data-on: true, draggable: false } }',
    );
    expect(attributesOf($('a'))).to.deep.equal({
      tabindex: '0',
      title: '',
      download: '',
      'aria-busy': 'false',
      'data-on': 'true',
      draggable: 'false',
    });
  });

  it('follow the data, and go when it does', async () => {
    const root = await mount(
      '{ renderView: { type: p, attributes: { title: ~~.a, style: { width: ~~.a, zIndex: ~~.a, --n: ~~.a } } }, data: { a: 2 } }',
    );
    expect(attributesOf($('p'))).to.deep.equal({ title: '2', style: 'width: 2px; z-index: 2; --n: 2;' });
    await write(root, 'a', undefined);
    expect([$('p').hasAttribute('title'), $('p').style.length]).to.deep.equal([false, 0]);
  });

  it('keep a longhand when the shorthand before it changes', async () => {
    const root = await mount(
      '{ renderView: { type: p, attributes: { style: { margin: ~~.m, marginTop: 9 } } }, data: { m: 1 } }',
    );
    await write(root, 'm', 2);
    expect($('p').style.margin).to.equal('9px 2px 2px');
  });

  for (const type of ['input', 'button', 'TextField']) {
    it(`give the focus to a ${type} with autoFocus when it appears`, async () => {
      const root = await mount(`
renderView:
  - { type: textarea }
  - { type: ${type}, attributes: { id: late, autoFocus: true }, actions: [{ what: hide, when: ~~.shown, isNot: true }] }`);
      $('textarea').focus();
      await write(root, 'shown', true);
      await until(() => document.activeElement.id, 'late');
    });
  }

  it('take a style as text', async () => {
    await mount('renderView: { type: p, attributes: { style: "color: red" } }');
    expect($('p').style.color).to.equal('red');
  });
});

describe('plain controls', () => {
  it('are left to the user when no reference binds them', async () => {
    const root = await mount('renderView: { type: input, attributes: { value: a, title: ~~.title } }');
    await type('input', 'b');
    await write(root, 'title', 'x');
    expect($('input').value).to.equal('ab');
  });

  it('follow the data, keeping the caret', async () => {
    const root = await mount(`
renderView: { type: textarea, attributes: { value: ~~.v }, actions: [{ what: setData, on: change, path: v, value: <reactive-json:event-new-value> }] }
data: { v: ad }`);
    $('textarea').focus();
    $('textarea').setSelectionRange(1, 1);
    await type('textarea', 'bc');
    expect([root.data.v, $('textarea').selectionStart]).to.deep.equal(['abcd', 3]);
    await write(root, 'v', undefined);
    expect($('textarea').value).to.equal('');
  });

  it('go back to the data when no reaction stores the edit', async () => {
    await mount('{ renderView: { type: input, attributes: { type: checkbox, checked: ~~.on } }, data: { on: true } }');
    await click('input');
    await until(() => $('input').checked);
  });

  it("choose a select's option when it arrives, and the first enabled one until then", async () => {
    const root = await mount(`
renderView:
  type: select
  attributes: { value: ~~.v }
  content:
    - { type: option, content: none, attributes: { disabled: true } }
    - { type: Switch, content: ~~.all, singleOption: { load: option } }
templates: { option: { type: option, content: "~" } }
data: { v: c, all: [a, b] }`);
    expect($('select').value).to.equal('a');
    await write(root, 'all', ['a', 'b', 'c']);
    await until(() => $('select').value, 'c');
  });
});
