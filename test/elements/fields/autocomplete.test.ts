import { endpoint } from '../../support/endpoint.ts';
import { $, $$, click, codes, errors, expect, press, texts, type, until, write } from '../../support/page.ts';
import { expectAccessibleInBothSchemes } from '../widgets/looks.ts';
import { message, mountField, mountForm, nextTask, timesSent } from './support.ts';

const TYPED = '<reactive-json:autocomplete-field:input>';
const TREES = ['Alder', 'Almond', 'Aspen'].map((label, index) => ({ value: index + 1, label, latin: `L${index}` }));

let api;
beforeEach(() => (api = endpoint()));

const node = (more) => ({
  type: 'AutocompleteField',
  dataLocation: '~~.v',
  src: `${api.url}?q=${TYPED}`,
  minChars: 1,
  debounce: 0,
  ...more,
});
const listed = () => texts('[role=option]');
const chosen = () => texts('.rj-autocomplete__tag > span, .rj-autocomplete__selected > span');
const highlighted = () => document.getElementById($('input').getAttribute('aria-activedescendant'))?.textContent;
const asked = async () => (await api.requests()).map(({ url }) => url.replace(api.url, ''));

async function search() {
  await api.always({ body: TREES });
  await type('input', 'a');
  await until(() => listed().length, 3);
}

describe('AutocompleteField', () => {
  it('is a combobox whose list starts with nothing highlighted', async () => {
    const root = await mountField(node({ label: 'Tree', attributes: { class: 'mine' } }));
    expect([$('input').role, $('input').ariaExpanded]).to.deep.equal(['combobox', 'false']);
    expect($('rj-autocomplete-field > div').className).to.equal('rj-autocomplete mine');
    await search();
    expect([$('input').ariaExpanded, highlighted()]).to.deep.equal(['true', undefined]);
    expect($('input').getAttribute('aria-controls')).to.equal($('[role=listbox]').id);
    await press('ArrowDown');
    await expectAccessibleInBothSchemes(root);
    await press('Enter');
    await expectAccessibleInBothSchemes(root);
  });

  it('follows the arrows round the list, picks with Enter, and keeps the focus through a pick and a clear', async () => {
    const root = await mountForm(node());
    await search();
    const seen = [];
    for (const key of ['ArrowUp', 'ArrowDown', 'ArrowDown']) {
      await press(key);
      seen.push(highlighted());
    }
    expect(seen).to.deep.equal(['Aspen', 'Alder', 'Almond']);
    await press('Enter');
    expect([root.data, chosen(), $('input')]).to.deep.equal([{ v: 2 }, ['Almond'], null]);
    expect(document.activeElement.ariaLabel).to.equal('Clear');
    await press('Enter');
    expect([root.data, $('input:focus').value]).to.deep.equal([{ v: null }, '']);
  });

  it('closes on Escape and on a press outside, keeping the text, and opens again on an arrow', async () => {
    await mountField(node({ label: 'Tree' }));
    await search();
    await press('Escape');
    expect([listed(), $('input').value]).to.deep.equal([[], 'a']);
    await press('ArrowDown');
    expect(highlighted()).to.equal('Alder');
    document.body.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
    await until(listed, []);
    expect(await asked()).to.have.length(1);
  });

  it('takes the first Escape from a Modal around it', async () => {
    const root = await mountField(
      { type: 'Modal', dataLocation: undefined, showBoolPath: '~~.open', headerTitle: 'T', body: node() },
      { open: true },
    );
    await search();
    await press('Escape');
    expect([listed(), $('dialog').open]).to.deep.equal([[], true]);
    await press('Escape');
    await until(() => Boolean(root.data.open), false);
  });

  it('leaves a Modal open when a suggestion that hangs over its backdrop is picked', async () => {
    const modal = { type: 'Modal', dataLocation: undefined, showBoolPath: '~~.open', headerTitle: 'T', body: node() };
    const root = await mountField(modal, { open: true });
    await search();
    await click($$('[role=option]')[2]);
    await nextTask();
    expect(root.data).to.deep.equal({ open: true, v: 3 });
  });

  it('lays its list over the page, and can be hidden', async () => {
    const root = await mountField(node({ attributes: { hidden: '~~.hidden' } }));
    const { offsetHeight } = root;
    await search();
    expect(root.offsetHeight).to.equal(offsetHeight);
    await write(root, 'hidden', true);
    expect(root.offsetHeight).to.equal(0);
  });

  it('shows the value in the data, by its label once it has seen one', async () => {
    const root = await mountField(node(), { v: 3 });
    expect(chosen()).to.deep.equal(['3']);
    await click('button');
    await search();
    await click($$('[role=option]')[1]);
    await write(root, 'v', null);
    expect(chosen()).to.deep.equal([]);
    await write(root, 'v', '2');
    expect(chosen()).to.deep.equal(['Almond']);
  });

  it('renders its templates with ~ for the item', async () => {
    const itemTemplate = { type: 'i', content: ['~.latin', '~~.mark'] };
    await mountField(node({ itemTemplate, selectedTemplate: { type: 'b', content: '~.latin' } }), { mark: '!' });
    await search();
    expect(texts('i')).to.deep.equal(['L0!', 'L1!', 'L2!']);
    await click('i');
    expect(texts('b')).to.deep.equal(['L0']);
  });

  it('adds and removes values when it is multiple, up to maxItems', async () => {
    const root = await mountField(node({ multiple: true, maxItems: 2, clearOnSelect: false }), { v: [3] });
    await search();
    expect(texts('.is-selected[aria-selected=true]')).to.deep.equal(['Aspen']);
    for (const index of [2, 0, 1]) await click($$('[role=option]')[index]);
    expect([root.data.v, chosen(), $('input'), listed()]).to.deep.equal([[1, 2], ['Alder', 'Almond'], null, []]);
    await click('[aria-label=Remove]');
    expect([root.data.v, $$('input').length, $('rj-autocomplete-field').matches(':focus-within')]).to.deep.equal([
      [2],
      1,
      true,
    ]);
  });

  it('keeps the text of a search when the data changes', async () => {
    const root = await mountField(node({ multiple: true }));
    await search();
    await write(root, 'v', [1]);
    expect([$('input:focus').value, chosen(), listed().length]).to.deep.equal(['a', ['Alder'], 3]);
  });

  it('gives its form the values and not the text, and is required to have one', async () => {
    const root = await mountForm(node({ errors: [], inputAttributes: { name: 'tree', required: true } }));
    await search();
    await press('Escape');
    await press('Enter');
    await until(() => Boolean(message()));
    await press('ArrowDown');
    await press('Enter');
    await click('#send');
    expect([[...new FormData($('form'))], timesSent(root), message()]).to.deep.equal([[['tree', '1']], 1, undefined]);
  });

  it('can be wrong while it shows a chosen item and no input', async () => {
    const root = await mountForm(node({ errors: [{ when: '~~.v', is: 1, message: 'Sold out.' }] }), { v: 1 });
    await click('#send');
    await until(() => [message(), timesSent(root)], ['Sold out.', 0]);
    expect($('[aria-label=Clear]').getAttribute('aria-describedby')).to.equal($('.rj-field-error').id);
  });
});

describe('The search of an AutocompleteField', () => {
  it('waits for minChars', async () => {
    await mountField(node({ minChars: undefined }));
    await api.always({ body: TREES });
    await type('input', 'al');
    await until(() => listed().length, 3);
    await press('Backspace');
    expect([listed(), await asked()]).to.deep.equal([[], ['?q=al']]);
  });

  it('waits for a pause, which an arrow cuts short', async () => {
    await mountField(node({ debounce: 600_000 }));
    await type('input', 'alder');
    expect(await asked()).to.deep.equal([]);
    await press('ArrowDown');
    await until(asked, ['?q=alder']);
  });

  for (const [src, url] of [
    [(base) => `${base}?q=${TYPED}&n=5`, '?q=~~.pin%20%26%2F%23&n=5'],
    [(base) => [base, '/', { segment: TYPED }], '/~~.pin%20%26/%23'],
    [
      (base) => [base, { param: 'q', value: `${TYPED}*` }, { param: 'pin', value: '~~.pin' }],
      '?q=~~.pin%20%26%2F%23*&pin=7',
    ],
  ]) {
    it(`encodes the text and never reads it as a reference in ${url}`, async () => {
      await mountField(node({ src: src(api.url), minChars: 10 }), { pin: 7 });
      await type('input', '~~.pin &/#');
      await until(asked, [url]);
    });
  }

  it("sends the root's headers", async () => {
    await mountField(node(), {}, { headersForRjBuild: { 'X-Key': 'k' } });
    await search();
    expect((await api.next()).headers['x-key']).to.equal('k');
  });

  it('lets only the latest reply count', async () => {
    await mountField(node());
    await type('input', 'a');
    const first = await api.next();
    expect(texts('.rj-autocomplete__loading')).to.deep.equal(['…']);
    await type('input', 's');
    await (await api.next()).reply({ body: [TREES[2]] });
    await until(listed, ['Aspen']);
    await first.reply({ body: TREES });
    await nextTask();
    expect([listed(), $('.rj-autocomplete__loading')]).to.deep.equal([['Aspen'], null]);
  });

  for (const reply of [{ status: 500 }, { body: { items: TREES } }, { body: '<html>' }, { fault: 'drop' }]) {
    it(`closes the list quietly on ${JSON.stringify(reply).slice(0, 20)}, and keeps the text`, async () => {
      await mountField(node());
      await search();
      await api.always(reply);
      await type('input', 'l');
      await until(listed, []);
      expect([$('input').value, errors]).to.deep.equal(['al', []]);
    });
  }

  it('shows what the server sends as text', async () => {
    await mountField(node());
    await api.always({ body: [{ value: 1, label: '<b>~~.v</b>' }, 'bare', null] });
    await type('input', 'a');
    await until(listed, ['<b>~~.v</b>', 'bare']);
  });

  it('reports an origin that is not allowed, and sends nothing', async () => {
    const src = `http://localhost:${location.port}${api.url}`;
    await mountField(node({ src }), {}, { allowedOrigins: '' });
    await type('input', 'a');
    await until(codes, ['unsafe']);
    expect(await asked()).to.deep.equal([]);
  });

  it('reports a missing src', async () => {
    await mountField(node({ src: undefined }));
    await until(codes, ['bad-value']);
  });
});
