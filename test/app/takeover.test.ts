import { executeServerCommand, selectOption } from '@web/test-runner-commands';
import { endpoint } from '../support/endpoint.ts';
import { $, $$, click, codes, expect, mountHtml, press, texts, type, until } from '../support/page.ts';

const render = (rjBuild, options) => executeServerCommand('render', { rjBuild, options });
const field = (type, name, more) => ({
  type,
  label: name,
  dataLocation: `~~.${name}`,
  inputAttributes: { class: name },
  ...more,
});

/** Shows a document's markup in a root that waits for its document. `arrive` sends that, or another. */
async function rendered(rjBuild, { before = '', after = '' } = {}) {
  const api = endpoint();
  void mountHtml(`<reactive-json-root src="${api.url}">${before}${await render(rjBuild)}${after}</reactive-json-root>`);
  const root = $('reactive-json-root');
  const request = await api.next();
  const send = (body = rjBuild, status = 200) => request.reply({ body, status });
  return { root, send, arrive: (...reply) => send(...reply).then(() => root.updateComplete) };
}

const NUMBER = { storageFormat: 'number' };
const isLive = () => !$('[data-rj-rendered]');

describe('taking rendered markup over', () => {
  it('stores what was typed, checked and chosen, each with its type', async () => {
    const { root, arrive } = await rendered({
      renderView: [
        field('TextField', 'name'),
        field('NumberField', 'hives', NUMBER),
        field('TextAreaField', 'note'),
        field('SelectField', 'frames', { options: [8, 10, 12] }),
        field('CheckBoxField', 'tools', { options: ['smoker', 'veil', 'brush'] }),
        field('CheckBoxField', 'side', { controlType: 'radio', options: ['north', 'south'] }),
        field('TextField', 'emptied'),
      ],
      data: { name: 'Hill', tools: ['smoker'], side: 'north', emptied: 'x' },
    });
    await type('.name', 'top');
    await type('.hives', '12');
    await type('.note', 'a\nb');
    await selectOption({ selector: '.frames', value: '12' });
    for (const value of ['smoker', 'veil', 'brush', 'south']) await click(`[value=${value}]`);
    await type('.emptied', 'y');
    await press('Backspace');
    await press('Backspace');
    expect(isLive()).to.equal(false);
    await arrive();
    expect(isLive()).to.equal(true);
    expect(root.data).to.deep.equal({
      name: 'Hilltop',
      hives: 12,
      note: 'a\nb',
      frames: 12,
      tools: ['veil', 'brush'],
      side: 'south',
      emptied: '',
    });
    expect(codes()).to.deep.equal([]);
  });

  it('writes nothing for a control that was left alone', async () => {
    const data = { text: 'a\nb', note: '\nc\r\nd', colour: '#ABCDEF', when: '2031-03-04T05:06:00' };
    const { root, arrive } = await rendered({
      renderView: [
        field('TextField', 'text'),
        field('TextAreaField', 'note'),
        field('RangeField', 'level'),
        field('ColorField', 'colour'),
        field('ColorField', 'noColour'),
        field('DateTimeField', 'when'),
        field('SelectField', 'first', { options: ['a', 'b'] }),
        field('SelectField', 'blank', { options: ['a', 'b'], inputAttributes: { required: true, class: 'blank' } }),
        field('FileField', 'plan'),
      ],
      data,
    });
    expect([$('.blank').value, $('.blank').validity.valueMissing]).to.deep.equal(['', true]);
    await arrive();
    expect(root.data).to.deep.equal(data);
  });

  it('runs the reactions of plain controls', async () => {
    const store = (path) => [{ what: 'setData', on: 'change', path, value: '<reactive-json:event-new-value>' }];
    const { root, arrive } = await rendered({
      renderView: [
        { type: 'input', attributes: { value: '~~.text' }, actions: store('~~.text') },
        { type: 'input', attributes: { type: 'checkbox', checked: '~~.on' }, actions: store('~~.on') },
        { type: 'textarea' },
      ],
      data: { text: 'a' },
    });
    await type('input', 'b');
    await click('[type=checkbox]');
    await type('textarea', 'unbound');
    await arrive();
    expect([root.data, $('textarea').value]).to.deep.equal([{ text: 'ab', on: true }, 'unbound']);
  });

  for (const [kind, typed, more, stored] of [
    ['TextField', 'abcd', 'X', 'abXcd'],
    ['TextAreaField', 'abcd', 'X', 'abXcd'],
    ['EmailField', 'a@bc', 'x', 'a@xbc'],
    ['NumberField', '1234', '9', '12934'],
  ]) {
    it(`keeps the focus and the caret in a ${kind}`, async () => {
      const { root, send } = await rendered({ renderView: [field(kind, 'other'), field(kind, 'it')] });
      await type('.it', typed);
      await press('ArrowLeft');
      await press('ArrowLeft');
      await send();
      await root.updateComplete;
      await press(more);
      await until(() => root.data, { it: stored });
    });
  }

  it('keeps a selection, and the focus of a button', async () => {
    const rjBuild = {
      renderView: [field('TextField', 'it'), ...['One', 'Two'].map((content) => ({ type: 'button', content }))],
      data: { it: 'abcd' },
    };
    const first = await rendered(rjBuild);
    $('.it').focus();
    $('.it').setSelectionRange(1, 3, 'backward');
    await first.arrive();
    const { selectionStart, selectionEnd, selectionDirection } = document.activeElement;
    expect([selectionStart, selectionEnd, selectionDirection]).to.deep.equal([1, 3, 'backward']);

    const second = await rendered(rjBuild);
    $$('button')[1].focus();
    await second.arrive();
    expect(document.activeElement).to.equal($$('button')[1]);
  });

  for (const [begun, rest, stored] of [
    ['1.', '5', 1.5],
    ['-', '5', -5],
  ]) {
    it(`lets the number "${begun}" be finished`, async () => {
      const { root, send } = await rendered({ renderView: field('NumberField', 'it', NUMBER) });
      await type('.it', begun);
      await send();
      await until(() => isLive() || $('.it').validity.badInput);
      await press(rest);
      await until(() => root.data, { it: stored });
    });
  }

  it('gives the user the focus, though the document asks for it elsewhere', async () => {
    const { root, arrive } = await rendered({
      renderView: [
        field('TextField', 'first', { actions: [{ what: 'focus', on: 'rj-mount', selector: '.first' }] }),
        field('TextField', 'second', {
          actions: [{ what: 'setData', on: 'rj-mount', path: '~~.second', value: 'set' }],
        }),
      ],
    });
    await type('.second', 'typed');
    await arrive();
    expect([document.activeElement.className, root.data.second]).to.deep.equal(['second', 'typed']);
  });

  it('finds a field by its place in the data, in a document that has changed since', async () => {
    const { root, arrive } = await rendered({ renderView: [field('TextField', 'a'), field('TextField', 'b')] });
    await type('.b', 'kept');
    await arrive({
      renderView: [field('TextField', 'b', { label: 'Other' }), field('TextField', 'new'), field('TextField', 'a')],
    });
    expect([root.data, document.activeElement.className]).to.deep.equal([{ b: 'kept' }, 'b']);
  });

  it('puts no text in the row of another record', async () => {
    const list = (rows) => ({
      renderView: { type: 'Switch', content: '~~.rows', singleOption: { load: 'row' } },
      templates: {
        row: {
          type: 'input',
          attributes: { value: '~.name' },
          actions: [{ what: 'setData', on: 'change', path: '~.name', value: '<reactive-json:event-new-value>' }],
        },
      },
      data: { rows: rows.map((name) => ({ name })) },
    });
    const { root, arrive } = await rendered(list(['a', 'b']));
    for (const input of $$('input')) await type(input, '!');
    await arrive(list(['c', 'b']));
    expect(root.data.rows).to.deep.equal([{ name: 'c' }, { name: 'b!' }]);
  });

  it('reaches fields in forms, rows and subroots, and a chosen file', async () => {
    const inner = {
      renderView: [
        field('TextField', 'name', { inputAttributes: { class: 'inner' } }),
        { type: 'output', content: '~~.name' },
      ],
    };
    const { root, arrive } = await rendered({
      renderView: [
        field('TextField', 'name'),
        field('FileField', 'plan'),
        {
          type: 'DataForm',
          url: '/nowhere',
          content: {
            type: 'Repeater',
            dataLocation: '~.rows',
            content: { type: 'TextField', dataLocation: '~.n', inputAttributes: { class: 'n' } },
          },
        },
        {
          type: 'ReactiveJsonSubroot',
          rjOptions: {
            maybeRawAppRjBuild: {
              renderView: { type: 'ReactiveJsonSubroot', rjOptions: { maybeRawAppRjBuild: inner } },
            },
          },
        },
      ],
      data: { rows: [{}, {}] },
    });
    const chosen = new DataTransfer();
    chosen.items.add(new File(['x'], 'plan.txt'));
    $('.plan').files = chosen.files;
    await type($$('.n')[1], 'second');
    await type('.inner', 'deep');
    await arrive();
    expect([root.data.name, root.data.plan.name, root.data.rows, texts('output')]).to.deep.equal([
      undefined,
      'plan.txt',
      [{}, { n: 'second' }],
      ['deep'],
    ]);
    expect(document.activeElement.className).to.equal('inner');
  });

  it('keeps what was opened, closed and scrolled', async () => {
    const details = (attributes) => ({
      type: 'details',
      attributes,
      content: [{ type: 'summary', content: 'More' }, 'Text'],
    });
    const box = {
      type: 'div',
      attributes: { class: 'box', style: { height: 40, overflow: 'auto' } },
      content: { type: 'div', attributes: { style: { height: 400 } } },
    };
    const { arrive } = await rendered({
      renderView: [details(), details({ open: true }), details({ open: true }), box],
    });
    for (const summary of $$('summary').slice(0, 2)) await click(summary);
    $('.box').scrollTop = 120;
    await arrive();
    expect([$$('details').map(({ open }) => open), $('.box').scrollTop]).to.deep.equal([[true, false, true], 120]);
  });

  it('shows the view where the markup was, and leaves what the author wrote', async () => {
    const { root, arrive } = await rendered(
      { renderView: ['Text ', { type: 'b', content: 'view' }] },
      {
        before: '<i slot="loading">Wait</i><i>Before </i>',
        after: '<i> after</i><rj-input data-location="~~.own"></rj-input>',
      },
    );
    expect(root.innerText.trim()).to.equal('Before Text view after');
    await until(() => $$('input').length, 1);
    await type('input', 'mine');
    await arrive();
    expect([root.innerText.trim(), root.data, $$('style, template')]).to.deep.equal([
      'Before Text view after',
      { own: 'mine' },
      [],
    ]);
  });

  it('keeps the markup beside the error, and what is typed in it for a later document', async () => {
    const rjBuild = { renderView: field('TextField', 'name') };
    const { root, arrive } = await rendered(rjBuild);
    await type('.name', 'one');
    await arrive('', 503);
    expect([codes(), $$('[role=alert]').length, document.activeElement.value]).to.deep.equal([['load'], 1, 'one']);
    await type('.name', ' two');
    root.rjBuild = rjBuild;
    await root.updateComplete;
    expect([root.data, $$('[role=alert], input').length]).to.deep.equal([{ name: 'one two' }, 1]);
  });

  it('stays while a blocking source loads, and lays the edits over its reply', async () => {
    const api = endpoint();
    const { root, send } = await rendered({
      additionalDataSource: [{ src: api.url, blocking: true }],
      renderView: [field('TextField', 'name'), field('TextField', 'town')],
    });
    await send();
    const request = await api.next();
    await type('.name', 'typed');
    await request.reply({ body: { name: 'loaded', town: 'Ely' } });
    await root.updateComplete;
    expect(root.data).to.deep.equal({ name: 'typed', town: 'Ely' });
  });

  it('has a DataSync save what was typed, from a document written in the page', async () => {
    const api = endpoint();
    const rjBuild = {
      renderView: [
        field('TextField', 'note.data.title', { inputAttributes: {} }),
        { type: 'DataSync', path: '~~.note' },
      ],
      data: { note: { submission_url: api.url, data: { title: 'a' } } },
    };
    const page = document.createElement('template');
    page.innerHTML = `<reactive-json-root>${await render(rjBuild)}<script type="application/json">${JSON.stringify(rjBuild)}</script></reactive-json-root>`;
    page.content.querySelector('input').value = 'typed';
    await mountHtml('');
    document.querySelector('main').append(page.content);
    expect((await api.next()).json.data).to.deep.equal({ title: 'typed' });
  });

  it('sends no form that only the library can send', async () => {
    const content = field('TextField', 'name');
    const { root, arrive } = await rendered({
      renderView: [
        { type: 'DataForm', url: '/nowhere', content },
        {
          type: 'form',
          actions: [{ what: 'setData', on: 'submit', path: '~~.sent', value: true }],
          content: field('TextField', 'town'),
        },
      ],
    });
    await type('.name', 'a\n');
    await type('.town', 'b\n');
    await arrive();
    expect([root.data, $$('form[method]')]).to.deep.equal([{ name: 'a', town: 'b' }, []]);
  });

  it('waits for a document that a host gives later', async () => {
    const rjBuild = { renderView: field('TextField', 'name') };
    const root = await mountHtml(`<reactive-json-root>${await render(rjBuild)}</reactive-json-root>`);
    await type('.name', 'early');
    root.rjBuild = rjBuild;
    await root.updateComplete;
    expect([root.data, $$('input').length]).to.deep.equal([{ name: 'early' }, 1]);
  });

  it('takes over markup that comes after the view, as from a slow parser or a morph', async () => {
    const rjBuild = { renderView: field('TextField', 'name') };
    const markup = await render(rjBuild);
    const { root, arrive } = await rendered(rjBuild);
    await arrive();
    await type('.name', 'kept');
    for (const add of [() => root.insertAdjacentHTML('beforeend', markup), () => (root.innerHTML = markup)]) {
      add();
      await until(isLive);
      await until(() => $$('input').map(({ value }) => value), ['kept']);
    }
  });
});
