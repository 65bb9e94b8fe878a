import { expectAccessible } from '../../support/axe.ts';
import { endpoint } from '../../support/endpoint.ts';
import {
  $,
  $$,
  click,
  codes,
  errors,
  expect,
  mountHtml,
  press,
  texts,
  type,
  until,
  write,
} from '../../support/page.ts';
import { message } from './support.ts';

const inRoot = (markup, data = {}) =>
  mountHtml(`<form><reactive-json-root data-override='${JSON.stringify(data)}'>${markup}</reactive-json-root></form>`);
const NAME = '<rj-input data-location="~~.name" label="Name" name="who"></rj-input>';

describe('Fields written in HTML', () => {
  it('bind to a root that has no document, and join their form', async () => {
    const root = await inRoot(
      `${NAME}
      <rj-text-area-field name="note" label="Note" rows="5"></rj-text-area-field>
      <rj-select-field name="size" label="Size" options="[1, 2]"></rj-select-field>
      <rj-check-box-field name="tea" label="Tea" control-type="radio" dynamic-options="~~.teas"></rj-check-box-field>
      <rj-autocomplete-field name="tree" label="Tree" src="/none"></rj-autocomplete-field>`,
      { name: 'A', note: 'n', size: 2, tea: 'b', teas: ['a', 'b'], tree: 7 },
    );
    const changes = [];
    root.addEventListener('rj-change', ({ detail }) => changes.push(...detail.paths));
    await type('input', 'd');
    expect([root.data.name, changes, $('textarea').rows, errors]).to.deep.equal(['Ad', ['name'], 5, []]);
    expect(Object.fromEntries(new FormData($('form')))).to.deep.equal({
      who: 'Ad',
      note: 'n',
      size: '2',
      tea: 'b',
      tree: '7',
    });
    await expectAccessible(root);
    root.data = { name: 'Bo' };
    await until(() => $('input').value, 'Bo');
  });

  it("share the data of the root's document, and keep what was typed while that was loading", async () => {
    const api = endpoint();
    void mountHtml(`<reactive-json-root src="${api.url}">${NAME}</reactive-json-root>`);
    await until(() => $$('input').length, 1);
    await type('input', 'Ada');
    const renderView = [{ type: 'p', content: ['~~.greeting', '~~.name'] }];
    await (await api.next()).reply({ body: { renderView, data: { greeting: 'Hi ', name: '' } } });
    await until(() => [texts('p'), $('input:focus')?.value], [['Hi Ada'], 'Ada']);
  });

  it('hand the attributes of a control on to it', async () => {
    const root = await inRoot(
      '<rj-input name="n" type="number" min="2" required readonly="false" disabled="~~.off"></rj-input>',
    );
    expect($('input')).to.include({ type: 'number', min: '2', required: true, readOnly: false, disabled: false });
    await write(root, 'off', true);
    expect($('input').disabled).to.equal(true);
  });

  it('take their options from option tags', async () => {
    const root = await inRoot(
      '<rj-select-field name="v"><option value="s">Small</option><option>Large</option></rj-select-field>',
    );
    expect(texts('option')).to.deep.equal(['Small', 'Large']);
    $('select').focus();
    await press('ArrowDown');
    expect(root.data).to.deep.equal({ v: 'Large' });
  });

  it('follow their attributes, keeping the control and its focus', async () => {
    const root = await inRoot(NAME, { other: 'b' });
    await type('input', 'a');
    $('rj-input').setAttribute('label', 'Other');
    $('rj-input').setAttribute('data-location', '~~.other');
    await until(() => [texts('label'), $('input:focus')?.value], [['Other'], 'b']);
    await type('input', 'c');
    expect(root.data).to.deep.equal({ name: 'a', other: 'bc' });
  });

  it('take properties, which a framework finds before the element is in a page', async () => {
    const root = await inRoot('');
    const field = document.createElement('rj-select-field');
    expect('options' in field).to.equal(true);
    root.append(Object.assign(field, { dataLocation: '~~.v', options: Object.freeze(['a']), multiple: '' }));
    await until(() => texts('select[multiple] > option'), ['a']);
    field.options = ['b', 'c'];
    await until(() => texts('option'), ['b', 'c']);
  });

  it('validate', async () => {
    await inRoot(
      `<rj-input name="n" errors='[{ "when": { "$expr": "~~.n > 5" }, "message": "Too many." }]'></rj-input>`,
    );
    await type('input', '6');
    await press('Enter');
    await until(message, 'Too many.');
  });

  it('follow the root that they are moved to, and let go of the last', async () => {
    await mountHtml(`
      <reactive-json-root data-override='{ "name": "one" }'>${NAME}</reactive-json-root>
      <reactive-json-root data-override='{ "name": "two" }'></reactive-json-root>`);
    const [first, second] = $$('reactive-json-root');
    second.append($('rj-input'));
    await until(() => $('input').value, 'two');
    await type('input', '!');
    expect([first.data.name, second.data.name]).to.deep.equal(['one', 'two!']);
  });

  it('find their root from inside a shadow root', async () => {
    await inRoot('<div></div>', { name: 'Ada' });
    const shadow = Object.assign($('div').attachShadow({ mode: 'open' }), { innerHTML: NAME });
    await until(() => shadow.querySelector('input')?.value, 'Ada');
  });

  it('can be cloned', async () => {
    const root = await inRoot(NAME, { name: 'a' });
    root.append($('rj-input').cloneNode(true));
    await root.updateComplete;
    await type($$('input')[1], 'b');
    expect($$('label').map(({ control }) => control.value)).to.deep.equal(['ab', 'ab']);
  });

  it('report a mistake with their tag, at their own cost', async () => {
    await inRoot(`<rj-input label="Lost"></rj-input><rj-select-field name="v" options="[a"></rj-select-field>${NAME}`);
    await until(codes, ['bad-path', 'bad-value']);
    expect(errors[0].message).to.include('<rj-input>').and.include('data-location');
    expect(errors[1].message).to.include('<rj-select-field>').and.include('"options" must be JSON');
    expect(texts('label')).to.deep.equal(['Name']);
  });
});

describe('<rj-data-sync> written in HTML', () => {
  const markup = (attributes) => `
    <rj-input data-location="~~.note.data.text"></rj-input>
    <rj-data-sync path="~~.note" ${attributes}></rj-data-sync><button type="button">Away</button>`;
  const note = (api) => ({ note: { submission_url: api.url, data: { text: 'a' } } });

  it('saves an edit, and tells the page', async () => {
    const api = endpoint();
    const root = await inRoot(markup('idle-delay="0"'), note(api));
    const saved = new Promise((resolve) => root.addEventListener('syncSuccess', resolve));
    await type('input', 'b');
    const request = await api.next();
    expect(request.json.data).to.deep.equal({ text: 'ab' });
    await request.reply({ status: 204 });
    await saved;
    expect(errors).to.deep.equal([]);
  });

  it("takes no document's data for an edit", async () => {
    const [page, api] = [endpoint(), endpoint()];
    const mounted = mountHtml(
      `<reactive-json-root src="${page.url}">${markup('mode="immediate"')}</reactive-json-root>`,
    );
    await until(() => $$('input').length, 1);
    await (await page.next()).reply({ body: { renderView: [], data: note(api) } });
    await mounted;
    await type('input', 'b');
    expect((await api.next()).json.data).to.deep.equal({ text: 'ab' });
  });

  it('sends a pending edit when it is removed', async () => {
    const api = endpoint();
    await inRoot(markup('idle-delay="600000"'), note(api));
    await type('input', 'b');
    await click('button');
    expect(await api.requests()).to.deep.equal([]);
    $('rj-data-sync').remove();
    expect((await api.next()).json.data).to.deep.equal({ text: 'ab' });
  });
});
