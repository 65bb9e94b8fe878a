import { html } from '../../../elements/index.ts';
import { $, $$, click, codes, expect, mount, press, texts, until, write } from '../../support/page.ts';
import { expectAccessibleInBothSchemes } from '../widgets/looks.ts';

const numbers = (length) => Array.from({ length }, (_, at) => at + 1);

const mountList = (length, paginationProps = {}, plugins = {}, more = {}) =>
  mount(
    {
      renderView: {
        type: 'Switch',
        content: '~~.rows',
        singleOption: { load: 'row' },
        paginated: true,
        paginationProps: { pageMaxItemCount: 2, ...paginationProps },
        after: { type: 'PageControls' },
        ...more,
      },
      templates: { row: { type: 'p', content: '~' } },
      data: { rows: numbers(length) },
    },
    { plugins },
  );

const controls = () => texts('nav > div > *').join(' ');
const arrow = (name) => $(`[aria-label="Go to ${name} page"]`);
const disabled = () => texts('button:disabled').join('');

describe('a paged Switch', () => {
  it('builds only the rows of its page', async () => {
    const built = [];
    const Row = ({ currentData }) => void built.push(currentData);
    await mountList(10_000, {}, { element: { Row } }, { singleOption: { type: 'Row' } });
    await click(arrow('last'));
    await until(() => built, [1, 2, 9999, 10_000]);
  });

  it('turns pages with the arrows and the numbers', async () => {
    await mountList(19);
    expect([texts('p'), controls(), disabled()]).to.deep.equal([['1', '2'], '« ‹ 1 2 3 4 5 … › »', '«‹']);
    await click($$('button').find((button) => button.textContent === '4'));
    await until(() => [texts('p'), controls(), disabled()], [['7', '8'], '« ‹ … 2 3 4 5 6 … › »', '']);
    await click(arrow('last'));
    await until(() => [texts('p'), controls(), disabled()], [['19'], '« ‹ … 6 7 8 9 10 › »', '›»']);
    await click(arrow('previous'));
    await until(() => texts('[aria-current=page]'), ['9']);
    await click(arrow('first'));
    await click(arrow('next'));
    await until(() => texts('p'), ['3', '4']);
  });

  it('shows the last page while the list is short, and then the chosen one again', async () => {
    const root = await mountList(6);
    await click(arrow('last'));
    await write(root, 'rows', numbers(3));
    expect([texts('p'), texts('[aria-current]')]).to.deep.equal([['3'], ['2']]);
    await write(root, 'rows', numbers(8));
    expect(texts('p')).to.deep.equal(['5', '6']);
  });

  it('has no controls for one page, unless they are forced', async () => {
    const root = await mountList(0, { forcePaginationDisplay: '~~.force' });
    expect($('nav')).to.equal(null);
    await write(root, 'force', true);
    expect([controls(), disabled()]).to.deep.equal(['« ‹ 1 › »', '«‹›»']);
  });

  it('takes its page size from the data, as text too, and 10 for nonsense', async () => {
    const root = await mountList(30, { pageMaxItemCount: '~~.size' });
    for (const [size, shown] of [
      ['3', 3],
      ['', 10],
      [-1, 10],
      [2.5, 2],
    ]) {
      await write(root, 'size', size);
      expect($$('p')).to.have.length(shown);
    }
  });

  it('counts pages after the cardinality, and keeps two sets of controls in step', async () => {
    await mountList(30, {}, {}, { cardinality: 3, before: { type: 'PageControls' } });
    await click(arrow('last'));
    await until(() => texts('[aria-current], p'), ['2', '3', '2']);
  });

  it('keeps the keyboard in the controls when an arrow reaches the end', async () => {
    await mountList(4);
    arrow('next').focus();
    await press('Enter');
    await until(() => document.activeElement.matches('[aria-current]') && document.activeElement.textContent, '2');
  });

  it('puts attributes on the container and the numbers, through the safety filter', async () => {
    await mountList(4, { containerProps: { 'aria-label': 'Beds' }, itemProps: { className: 'n', onclick: 'void 0' } });
    expect([$('nav').ariaLabel, texts('.n'), $('[onclick]')]).to.deep.equal(['Beds', ['1', '2'], null]);
    await until(codes, ['unsafe']);
  });

  it('is accessible', async () => {
    await expectAccessibleInBothSchemes(await mountList(30));
  });

  it('is the only place where PageControls shows', async () => {
    await mount('renderView: { type: PageControls }');
    expect([$('nav'), codes()]).to.deep.equal([null, []]);
  });
});

describe('the parts of the page controls', () => {
  const Item = ({ active, disabled, onClick, children, spread, ...rest }) =>
    html`<button ${spread(rest)} ?disabled=${disabled} @click=${onClick}>${active ? `(${children})` : children}</button>`;

  it('come from the Switch, else from a plugin, else from the library', async () => {
    await mountList(
      4,
      { itemProps: { title: 'Page' }, customComponents: { Next: () => html`<b>own</b>` } },
      { pagination: { Item, Next: () => html`<b>plugin</b>` } },
    );
    await click($$('[title=Page]')[1]);
    await until(controls, '« ‹ 1 (2) own »');
  });

  it('may be named as tags, but not as unsafe ones', async () => {
    await mountList(4, { customComponents: { Container: 'menu', Item: 'script' } });
    expect([texts('menu > button').join(''), $('script')]).to.deep.equal(['«‹12›»', null]);
    await until(codes, ['unsafe']);
  });

  it('fall back when one throws', async () => {
    await mountList(4, { customComponents: { Item: () => null.x } }, { pagination: { Item } });
    expect(controls()).to.equal('« ‹ (1) 2 › »');
    await until(codes, ['plugin']);
  });

  it('follow a change of plugins', async () => {
    const root = await mountList(4);
    root.plugins = { pagination: { Item } };
    await until(controls, '« ‹ (1) 2 › »');
  });
});
