import { asksBeforeClosing, pause } from '../../http/support.ts';
import { expectAccessible } from '../../support/axe.ts';
import { endpoint } from '../../support/endpoint.ts';
import { $, $$, click, codes, expect, mount, texts, type, until, write } from '../../support/page.ts';

let api;
beforeEach(() => void (api = endpoint()));

const text = (key, more) => ({ type: 'TextField', label: key, dataLocation: `~.${key}`, ...more });
const hiddenUnless = (when) => ({ actions: { what: 'hide', when, isNot: true } });
const SEND = { type: 'button', attributes: { id: 'send' }, content: 'Send' };
const BEDS = { type: 'Switch', content: '~.beds', singleOption: { load: 'bed' } };

const form = (content, plot, more, templates = { bed: text('width') }) =>
  mount({
    renderView: {
      type: 'DataForm',
      dataLocation: '~~.plot',
      url: api.url,
      statusPath: '~~.state',
      content: [content, SEND],
      ...more,
    },
    templates,
    data: { plot },
  });

async function send(reply) {
  await click('#send');
  const request = await api.next();
  await request.reply(reply);
  await until(() => $('form').hasAttribute('data-is-submitting'), false);
  return request.json;
}

const messages = () => $$('rj-input').map((field) => field.querySelector('.rj-field-error')?.textContent ?? '');

describe('DataForm', () => {
  it('names its controls by their paths, as rows move', async () => {
    const root = await form(
      [
        text('title'),
        text('own', { inputAttributes: { name: 'mine' } }),
        BEDS,
        { type: 'CheckBoxField', dataLocation: '~.tags', options: ['a', 'b'] },
        { type: 'CheckBoxField', controlType: 'radio', dataLocation: '~.side', options: ['n'] },
        { type: 'SelectField', multiple: true, dataLocation: '~.days', options: [1] },
        { type: 'input', attributes: { value: '~.plain' } },
        { type: 'TextField', dataLocation: '~~.outside' },
      ],
      { beds: [{ id: 1 }, { id: 2 }] },
    );
    const first = $('[name="beds[0][width]"]');
    expect($$('input, select').map(({ name }) => name)).to.deep.equal([
      'title',
      'mine',
      'beds[0][width]',
      'beds[1][width]',
      'tags[]',
      'tags[]',
      'side',
      'days[]',
      'plain',
      '',
    ]);
    await write(root, 'plot.beds', [{ id: 2 }, { id: 1 }]);
    expect(first.name).to.equal('beds[1][width]');
  });

  it('starts a record that is missing', async () => {
    await form(text('title'));
    expect(await send({})).to.deep.equal({});
    await type('input', 'Leeks');
    expect(await send({})).to.deep.equal({ title: 'Leeks' });
  });

  it('starts afresh when the data is replaced', async () => {
    const root = await form(text('title'), { title: 'a' });
    await type('input', 'b');
    await send({ status: 422, body: { errors: { title: ['Taken.'] } } });
    await until(() => [messages(), root.data.state.dirty], [['Taken.'], true]);
    for (const title of ['c', 'd']) {
      root.data = { plot: { title } };
      await until(() => [$('input').value, messages(), root.data.state?.dirty], [title, [''], false]);
    }
  });

  it('sends its own row, without the status that it keeps there', async () => {
    const root = await mount({
      renderView: { type: 'Switch', content: '~~.beds', singleOption: { load: 'bed' } },
      templates: {
        bed: { type: 'DataForm', url: api.url, statusPath: '~.state', content: [text('width'), { type: 'button' }] },
      },
      data: { beds: [{ id: 1 }, { id: 2 }] },
    });
    await type($$('input')[1], '3');
    await click($$('button')[1]);
    const request = await api.next();
    expect(request.json).to.deep.equal({ id: 2, width: '3' });
    await request.reply({ status: 422, body: { width: ['Too wide.'] } });
    await until(messages, ['', 'Too wide.']);
    expect(root.data.beds.map(({ state }) => state.dirty)).to.deep.equal([false, true]);
  });

  const crops = endpoint();
  for (const [name, field, edit] of [
    ['checkboxes', { type: 'CheckBoxField', options: ['a', 'b'] }, () => click($$('input')[1])],
    ['radios', { type: 'CheckBoxField', controlType: 'radio', options: ['a', 'b'] }, () => click($$('input')[1])],
    [
      'an AutocompleteField',
      { type: 'AutocompleteField', src: crops.url, minChars: 1, debounce: 0 },
      async () => {
        await crops.always({ body: [{ value: 1, label: 'Beet' }] });
        await type('input', 'b');
        await until(() => $$('[role=option]').length, 1);
        await click('[role=option]');
      },
    ],
  ]) {
    it(`shows a server's message at ${name}, until a choice is made`, async () => {
      await form({ ...field, label: 'Crop', dataLocation: '~.crop' }, {});
      await until(() => !!$('input'), true);
      await send({ status: 422, body: { errors: { crop: ['Choose.'] } } });
      await until(() => [texts('.rj-field-error'), document.activeElement === $('input')], [['Choose.'], true]);
      await edit();
      await until(() => texts('.rj-field-error'), []);
    });
  }

  it('leaves out the hidden fields of a table, row by row', async () => {
    const columns = [{ label: 'Note', content: text('note', hiddenUnless('~.open')) }];
    const beds = [{ open: true, note: 'a' }, { note: 'b' }];
    await form({ type: 'DataTable', content: '~.beds', columns }, { note: 'mine', beds });
    expect(await send({})).to.deep.equal({ note: 'mine', beds: [beds[0], {}] });
  });

  it('can be sent again after a URL that it must not use', async () => {
    const root = await form(text('title'), { to: 'javascript:void 0' }, { url: '~~.plot.to' });
    await click('#send');
    await write(root, 'plot.to', api.url);
    expect(await send({})).to.deep.equal({ to: api.url });
  });

  it('sends a valid record once, and leaves the reply to onSuccess', async () => {
    const onSuccess = { what: 'setData', path: '~.id', value: '<reactive-json:event-new-value>.id' };
    const root = await form(
      text('title', { inputAttributes: { required: true } }),
      {},
      { httpMethod: 'put', onSuccess },
    );
    await click('#send');
    await until(() => [messages()[0] !== '', document.activeElement.name], [true, 'title']);
    await type('input', 'a');
    await click('#send');
    await type('input', 'b');
    await click('#send');
    const request = await api.next();
    await request.reply({ body: { id: 4, title: 'other' } });
    await until(() => root.data.plot, { title: 'ab', id: 4 });
    await pause();
    expect([request.method, request.json, (await api.requests()).length, root.data.state.dirty]).to.deep.equal([
      'PUT',
      { title: 'a' },
      1,
      true,
    ]);
  });

  it('is dirty from an edit until a success, and not by what loads', async () => {
    const source = endpoint();
    const root = await form(
      [text('title'), { type: 'DataSource', src: source.url, path: '~.loaded' }],
      {},
      { warnOnLeave: true, onSuccess: { what: 'setData', path: '~.title', value: '' } },
    );
    const state = () => [root.data.state.dirty, asksBeforeClosing()];
    await (await source.next()).reply({ body: '1' });
    await until(() => root.data.plot.loaded, 1);
    expect(state()).to.deep.equal([false, false]);
    await type('input', 'a');
    expect(state()).to.deep.equal([true, true]);
    await send({ status: 500 });
    expect(state()).to.deep.equal([true, true]);
    await send({});
    await until(state, [false, false]);
  });

  it("shows a server's messages at their fields, though rows move, until each is edited or the form is sent again", async () => {
    const root = await form(
      [text('title'), { type: 'details', content: [{ type: 'summary', content: 'Beds' }, BEDS] }],
      { beds: [{ id: 1 }, { id: 2 }] },
    );
    await click('#send');
    const request = await api.next();
    await write(root, 'plot.beds', [{ id: 2 }, { id: 1 }]);
    await request.reply({
      status: 422,
      body: { errors: { 'Beds[0].Width': ['Too wide.'], 'beds.1.width': ['~~.plot'] } },
    });
    await until(
      () => [messages(), document.activeElement.name, $('details').open],
      [['', '~~.plot', 'Too wide.'], 'beds[0][width]', true],
    );
    await expectAccessible(root);
    await type(document.activeElement, '1');
    expect(messages()).to.deep.equal(['', '', 'Too wide.']);
    await send({});
    expect([messages(), codes()]).to.deep.equal([['', '', ''], []]);
  });

  for (const [name, reply, wanted] of [
    [
      'messages with no field, or a hidden one',
      { status: 400, body: { code: ['<b>Used.</b>'], secret: ['is short'] } },
      ['<b>Used.</b>', 'secret: is short'],
    ],
    ['a refusal as a whole', { status: 409, body: { message: 'Sold out.' } }, ['Sold out.']],
    ['a server error', { status: 500, body: { message: 'SQL' } }, ['The form could not be sent. Please try again.']],
    [
      'a sign-in page',
      { body: '<!doctype html><title>Sign in</title>' },
      ['The form could not be sent. Please try again.'],
    ],
  ]) {
    it(`announces ${name}, and raises no error`, async () => {
      const root = await form(text('secret', { actions: { what: 'visuallyHide' } }), {});
      await send(reply);
      await until(() => texts('.rj-form-error[role=alert] > p'), wanted);
      expect([typeof root.data.state.error, codes()]).to.deep.equal(['string', []]);
    });
  }

  describe('with hidden fields that never showed', () => {
    const content = [
      text('title', hiddenUnless('~.on')),
      text('title'),
      {
        type: 'div',
        ...hiddenUnless('~.on'),
        content: [text('note'), { load: 'address', customDataLocation: '~.address' }],
      },
      { vat: { type: 'TextField', ...hiddenUnless('~.on') } },
      BEDS,
    ];
    const templates = { address: [text('town')], bed: [text('width'), text('depth', hiddenUnless('~.raised'))] };
    const plot = {
      title: 't',
      note: 'n',
      vat: 'v',
      unbound: 1,
      address: { town: 'x', id: 3 },
      beds: [
        { width: 1, depth: 2 },
        { raised: true, depth: 3 },
      ],
    };

    it('leaves out what only they are bound to', async () => {
      const root = await form(content, plot, {}, templates);
      expect(await send({})).to.deep.equal({
        title: 't',
        unbound: 1,
        address: { id: 3 },
        beds: [{ width: 1 }, { raised: true, depth: 3 }],
      });
      expect(root.data.plot).to.deep.equal(plot);
    });

    it('sends it with keepHidden', async () => {
      await form(content, plot, { keepHidden: true }, templates);
      expect(await send({})).to.deep.equal(plot);
    });
  });
});
