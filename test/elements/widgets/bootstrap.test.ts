import { $, $$, click, codes, expect, mount, press, texts, until, write } from '../../support/page.ts';
import { expectAccessibleInBothSchemes, withBootstrap } from './looks.ts';

const COUNT = 'actions: [{ what: addData, on: click, path: ~~.clicks, value: x }]';

describe('BsButton', () => {
  it('turns its options into classes, follows them, and keeps the rest as attributes', async () => {
    const root = await mount(`
renderView: [{ type: BsButton, content: Go, attributes: { variant: ~~.variant, size: lg, active: true, class: wide, title: T }, ${COUNT} }]`);
    const button = $('rj-bs-button > button');
    expect(button.className).to.equal('btn btn-primary btn-lg active wide');
    expect(button.getAttributeNames().sort()).to.deep.equal(['class', 'title', 'type']);
    await write(root, 'variant', 'outline-danger');
    expect(button.className).to.equal('btn btn-outline-danger btn-lg active wide');
    await click(button);
    expect(root.data.clicks).to.deep.equal(['x']);
  });

  it('submits a form only when its type says so', async () => {
    const root = await mount(`
renderView:
  - type: form
    content: [{ type: BsButton, content: A }, { type: BsButton, content: B, attributes: { type: submit } }]
    actions: [{ what: addData, on: submit, path: ~~.sent, value: x }]`);
    for (const button of $$('button')) await click(button);
    expect(root.data.sent).to.deep.equal(['x']);
  });

  it('is a link with href, which Space presses and which can be disabled', async () => {
    const root = await mount(
      `renderView: [{ type: BsButton, content: Go, attributes: { href: '#', disabled: ~~.off }, ${COUNT} }]`,
    );
    $('a[role=button]').focus();
    await press('Space');
    await press('Enter');
    expect(root.data.clicks).to.have.length(2);
    await write(root, 'off', true);
    $('a[aria-disabled=true]:not([href])').click();
    expect(root.data.clicks).to.have.length(2);
  });

  it('keeps its content when it changes from a button to a link', async () => {
    const root = await mount(
      '{ renderView: [{ type: BsButton, content: ~~.label, attributes: { href: ~~.to } }], data: { label: A } }',
    );
    await write(root, 'to', '#there');
    await write(root, 'label', 'B');
    expect(texts('.btn')).to.deep.equal(['B']);
    expect($('a').hash).to.equal('#there');
  });

  it('refuses an unsafe link, and a tag that is not on its list', async () => {
    const root = await mount(`
renderView:
  - { type: BsButton, content: A, attributes: { href: 'javascript:void 0' } }
  - { type: BsButton, content: B, attributes: { as: script } }`);
    await root.updateComplete;
    expect($$('[href], script')).to.have.length(0);
    expect(codes().sort()).to.deep.equal(['bad-value', 'unsafe']);
  });

  it('takes attribute actions on the button', async () => {
    const root = await mount(`
renderView: [{ type: BsButton, content: A, actions: [{ what: setAttributeValue, name: class, value: lit, when: ~~.on, is: true }] }]`);
    await write(root, 'on', true);
    expect($('button').className).to.equal('btn btn-primary lit');
    await write(root, 'on', false);
    expect($('button').className).to.equal('btn btn-primary');
  });

  it(
    'joins its neighbours in a Bootstrap group',
    withBootstrap(async () => {
      await mount(
        'renderView: [{ type: div, attributes: { class: btn-group }, content: [{ type: BsButton, content: A }, { type: BsButton, content: B }] }]',
      );
      const corners = $$('button').map((button) => getComputedStyle(button).borderRadius);
      expect(corners).to.deep.equal(['6px 0px 0px 6px', '0px 6px 6px 0px']);
      expect(getComputedStyle($('button')).backgroundColor).to.equal('rgb(13, 110, 253)');
    }),
  );
});

describe('BsAlert', () => {
  it('can be dismissed, says so, and comes back for the next message', async () => {
    const root = await mount(`
renderView:
  - type: BsAlert
    attributes: { variant: danger, dismissible: true, show: ~~.message }
    content: ~~.message
    actions: [{ what: setData, on: close, path: ~~.closed, value: true }]`);
    expect($$('[role=alert]')).to.have.length(0);
    await write(root, 'message', 'First');
    expect(texts('.alert.alert-danger.alert-dismissible[role=alert]')).to.deep.equal(['First']);
    await click('.btn-close');
    await until(() => [texts('.alert'), root.data.closed], [[], true]);
    await write(root, 'message', 'Second');
    expect(texts('.alert')).to.deep.equal(['Second']);
  });
});

describe('BsBadge', () => {
  it('has the classes of its options', async () => {
    await mount(
      'renderView: [{ type: BsBadge, content: 0 }, { type: BsBadge, content: B, attributes: { bg: warning, text: dark, pill: true } }]',
    );
    expect($$('span').map(({ className }) => className)).to.deep.equal([
      'badge bg-primary',
      'badge bg-warning text-dark rounded-pill',
    ]);
    expect(texts('span')).to.deep.equal(['0', 'B']);
  });
});

it('buttons, alerts and badges are accessible in every variant', async () => {
  const variants = ['primary', 'secondary', 'success', 'info', 'warning', 'danger', 'light', 'dark'];
  const renderView = variants.flatMap((variant) => [
    { type: 'BsButton', content: 'Button', attributes: { variant } },
    { type: 'BsButton', content: 'Button', attributes: { variant: `outline-${variant}` } },
    { type: 'BsBadge', content: 'Badge', attributes: { bg: variant } },
    { type: 'BsAlert', content: 'Alert', attributes: { variant, dismissible: true } },
  ]);
  await expectAccessibleInBothSchemes(await mount({ renderView }));
});
