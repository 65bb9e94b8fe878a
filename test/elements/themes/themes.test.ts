import { expectAccessible } from '../../support/axe.ts';
import { $, $$, codes, expect, mount, mountHtml, until, write } from '../../support/page.ts';
import { withBootstrap } from '../widgets/looks.ts';

const everything = await (await fetch(new URL('everything.yaml', import.meta.url))).text();
const FIELD = 'renderView: [{ type: TextField, label: Name, dataLocation: ~~.name }]';

const style = (selector) => getComputedStyle($(selector));
const isStacked = (input) => input.labels[0].getBoundingClientRect().bottom <= input.getBoundingClientRect().top;
const rootWith = (theme, inside = '') =>
  `<reactive-json-root theme="${theme}"><script type="application/yaml">${FIELD}</script>${inside}</reactive-json-root>`;

describe('theme', () => {
  it('leaves the markup alone with an unknown name', async () => {
    const root = await mount(FIELD, { theme: 'sepia' });
    expect(root.querySelector('[class]')).to.equal(null);
    expect(isStacked($('input'))).to.equal(false);
  });

  it('can be changed and taken away, with the same controls', async () => {
    const root = await mount(FIELD, { theme: 'bootstrap' });
    const input = $('input');
    expect(input.className).to.equal('form-control');
    root.theme = 'default';
    await root.updateComplete;
    expect([input.hasAttribute('class'), isStacked(input)]).to.deep.equal([false, true]);
    root.theme = null;
    await root.updateComplete;
    expect([input.isConnected, isStacked(input)]).to.deep.equal([true, false]);
  });
});

describe('theme="default"', () => {
  it('styles its own root, and none beside it or inside it', async () => {
    await mountHtml(rootWith('default', rootWith('')) + rootWith(''));
    await until(() => $$('input').length, 3);
    const stacked = $$('input').filter(isStacked);
    expect(stacked.map((input) => input.closest('reactive-json-root').theme)).to.deep.equal(['default']);
  });

  for (const scheme of ['light', 'dark']) {
    it(`is accessible in the ${scheme} scheme, and fits 320 pixels from right to left`, async () => {
      const root = await mount(everything, {
        theme: 'default',
        dir: 'rtl',
        style: `color-scheme: ${scheme}; width: 288px`,
      });
      $('#send').click();
      await until(() => $$('.rj-field-error').length, 1);
      expect(style('reactive-json-root').backgroundColor === 'rgb(255, 255, 255)').to.equal(scheme === 'light');
      expect(root.scrollWidth).to.equal(root.clientWidth);
      expect(codes()).to.deep.equal([]);
      await expectAccessible(root);
    });
  }

  it("follows custom properties, and gives way to the document's rules", async () => {
    await mount(
      `renderView:
        - { type: style, content: 'button { border-radius: 1px }' }
        - { type: button, attributes: { type: submit }, content: Go }`,
      { theme: 'default', style: '--rj-accent: rgb(0, 90, 60)' },
    );
    await until(
      () => [style('button').backgroundColor, style('button').borderTopLeftRadius],
      ['rgb(0, 90, 60)', '1px'],
    );
  });
});

for (const [theme, inPage] of [
  ['default', (test) => test],
  ['bootstrap', withBootstrap],
]) {
  describe(`SchemaFields in the ${theme} theme`, () => {
    const NESTED = `
      data: { lines: [{ sizes: [3] }], limits: { disk: 40 } }
      renderView:
        type: SchemaFields
        dataLocation: '~~'
        schema:
          properties:
            lines: { items: { properties: { sizes: { items: { type: number } } } } }
            limits: { additionalProperties: { type: integer } }`;
    const boxes = () => $$('input').map((input) => input.getBoundingClientRect());

    it(
      'puts a key beside its value where there is room, and leaves a phone room in nested lists',
      inPage(async () => {
        const root = await mount(NESTED, { theme, style: 'width: 700px' });
        await until(() => boxes().length, 3);
        expect(boxes()[1].top).to.equal(boxes()[2].top);
        root.style.width = '288px';
        const [size, key, value] = boxes();
        expect(value.top).to.be.above(key.bottom);
        expect(size.width).to.be.above(170);
        expect(root.scrollWidth).to.equal(root.clientWidth);
        await expectAccessible(root);
      }),
    );
  });
}

describe('theme="bootstrap"', () => {
  it(
    "marks a wrong field until it is mended, in Bootstrap's colours",
    withBootstrap(async () => {
      const root = await mount(everything, { theme: 'bootstrap' });
      $('#send').click();
      await until(() => $('[type=email]').className, 'form-control is-invalid');
      await until(() => style('[type=email]').borderTopColor, style('.invalid-feedback').color);
      expect(style('.invalid-feedback').display).to.equal('block');
      await write(root, 'email', 'oven@example.com');
      await until(() => $('[type=email]').className, 'form-control');
    }),
  );

  it('gives each part its classes', async () => {
    await mount(everything, { theme: 'bootstrap' });
    const parts = `label.form-label, select.form-select, textarea.form-control, [type=range].form-range, .form-text,
      .form-check > .form-check-input + .form-check-label, table.table, .pagination > .page-link.active,
      .list-group-item.active, .rj-steps-next.btn-primary, .rj-repeater-add.btn`.split(',');
    await until(() => parts.filter((selector) => !$(selector)), []);
    expect($$('.form-check .form-label, .form-check-input.form-control')).to.have.length(0);
  });

  it("keeps its classes beside the document's own, as those change", async () => {
    const root = await mount(
      `{ data: { look: wide }, renderView: [{ type: TextField, dataLocation: ~~.a, inputAttributes: { class: ~~.look } }] }`,
      { theme: 'bootstrap' },
    );
    expect($('input').className).to.equal('wide form-control');
    await write(root, 'look', 'is-invalid');
    expect($('input').className).to.equal('is-invalid form-control');
  });
});
