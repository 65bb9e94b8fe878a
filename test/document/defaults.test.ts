import { $, $$, addRoot, codes, errors, expect, mount, texts, until, write } from '../support/page.ts';

describe('typeDefaults', () => {
  it('reach wrappers and tags, lose to the node key by key, and add up classes', async () => {
    const root = await mount(`
    typeDefaults:
      Input: { label: Any, inputAttributes: { className: box, maxlength: 5, style: { order: 1, zIndex: 1 } } }
      EmailField: { inputAttributes: { class: ~~.tone, maxlength: 7 } }
      button: { attributes: { type: button, class: btn }, content: { type: b, content: Go } }
    renderView:
      - { type: EmailField, dataLocation: ~~.a, label: Mail, inputAttributes: { class: wide, style: { order: 2 } } }
      - { type: TextField, dataLocation: ~~.b }
      - { type: button, content: { type: i, attributes: { id: own } } }
    data: { tone: warm }`);
    await write(root, 'tone', 'cold');
    const inputs = $$('input').map(({ type, className, maxLength, style }) => [
      type,
      className,
      maxLength,
      style.order,
      style.zIndex,
    ]);
    expect(inputs).to.deep.equal([
      ['email', 'box cold wide', 7, '2', '1'],
      ['text', 'box', 5, '1', '1'],
    ]);
    expect([texts('label'), $('button').type, $('button').innerHTML, codes()]).to.deep.equal([
      ['Mail', 'Any'],
      'button',
      '<i id="own"></i>',
      [],
    ]);
  });

  it('have their mistakes reported once, at their own line', async () => {
    addRoot({
      rjBuild:
        'renderView: [{ type: p }, { type: p }]\ntypeDefaults:\n  p: { actions: [{ what: hid }], content: { type: p } }',
    });
    await until(() => errors.map(({ code, line }) => [code, line]), [['unknown-action', 3]]);
    expect($$('p').length).to.equal(4);
  });
});
