import { endpoint } from '../../support/endpoint.ts';
import { $, $$, click, codes, expect, mount, press, texts, type, until, write } from '../../support/page.ts';
import { expectAccessibleInBothSchemes } from '../widgets/looks.ts';
import { message, mountForm, nextTask, outline, timesSent } from './support.ts';

const name = {
  type: 'TextField',
  label: 'Name',
  dataLocation: '~~.v',
  errors: [
    { when: '~~.v', isEmpty: true, message: 'Empty.' },
    { when: { $expr: '~~.v.length < 3' }, message: ['Too short:', '~~.v'] },
  ],
};

describe('errors', () => {
  it('are in force before the page gets a turn after the first render', async () => {
    const seen = [];
    const look = () => $('form') && seen.push($('form').matches(':invalid'));
    const observer = new MutationObserver(() => queueMicrotask(look));
    observer.observe(document.body, { childList: true, subtree: true });
    await mountForm(name);
    observer.disconnect();
    expect(seen).to.include(true).and.not.include(false);
  });

  it('say nothing until the field is left, and then follow each key', async () => {
    const root = await mountForm(name);
    await type('input', 'a');
    expect([message(), $('input').validationMessage]).to.deep.equal([undefined, 'Too short: a']);
    await press('Tab');
    await until(message, 'Too short: a');
    expect(outline($('rj-input'))).to.equal('div(label input div)');
    await expectAccessibleInBothSchemes(root);
    await type('input', 'b');
    expect(message()).to.equal('Too short: ab');
    await type('input', 'c');
    expect(message()).to.equal(undefined);
  });

  it('show on every field when a submit is tried, and the first one gets the focus', async () => {
    const root = await mountForm([name, { ...name, label: undefined }]);
    await click('#send');
    await until(() => texts('.rj-field-error'), ['Empty.', 'Empty.']);
    expect([timesSent(root), $$('input').indexOf(document.activeElement)]).to.deep.equal([0, 0]);
  });

  it("give way to the browser's own message when none holds", async () => {
    await mountForm({ type: 'EmailField', label: 'Email', dataLocation: '~~.v', errors: [] });
    await type('input', 'nobody');
    await press('Enter');
    await until(() => Boolean(message()));
    expect([message(), $('input').validity.typeMismatch]).to.deep.equal([$('input').validationMessage, true]);
  });

  it('are never shown by a field that has none', async () => {
    await mountForm([name, { type: 'TextField', dataLocation: '~~.w', inputAttributes: { required: true } }]);
    const before = $$('rj-input')[1].innerHTML;
    await click('#send');
    await until(message, 'Empty.');
    expect($$('rj-input')[1].innerHTML).to.equal(before);
  });

  it('follow another field', async () => {
    const again = { ...name, errors: [{ when: '~~.v', isNot: '~~.first', message: 'They differ.' }] };
    const root = await mountForm(again, { first: 'a', v: 'a' });
    await click('#send');
    await write(root, 'first', 'b');
    expect(message()).to.equal('They differ.');
  });

  it('keep the descriptions that the document gave', async () => {
    const root = await mountForm({ ...name, inputAttributes: { 'aria-describedby': 'hint' } });
    await click('#send');
    await until(() => $('input').getAttribute('aria-describedby'), `${$('.rj-field-error').id} hint`);
    await write(root, 'v', 'long');
    expect($('input').getAttribute('aria-describedby')).to.equal('hint');
  });

  it('show a message from the data as text', async () => {
    await mountForm({ ...name, errors: [{ message: '~~.text' }] }, { text: '<b>~~.v</b>' });
    await click('#send');
    await until(message, '<b>~~.v</b>');
  });

  it('report an entry without a message, which still stops the form', async () => {
    await mountForm({ ...name, errors: [{ when: '~~.v', isEmpty: true }] });
    await until(codes, ['bad-value']);
    expect($('input').validationMessage).to.equal('This value is not valid.');
  });

  it('show in a form that has novalidate, and let it go', async () => {
    const root = await mountForm(name, {}, { attributes: { noValidate: true } });
    await click('#send');
    await until(() => [message(), timesSent(root)], ['Empty.', 1]);
  });

  it('do not move a button from under the click that leaves the field', async () => {
    const actions = [{ what: 'setData', on: 'click', path: '~~.clicked', value: true }];
    const tall = { type: 'style', content: '.rj-field-error { height: 100px }' };
    const root = await mount({ renderView: [tall, name, { type: 'button', content: 'Go', actions }] });
    await click('input');
    await click('button');
    await until(() => [root.data.clicked, message()], [true, 'Empty.']);
  });

  it('wait until the last box of a group is left', async () => {
    await mountForm({ ...name, type: 'CheckBoxField', options: ['a', 'b'] });
    $('input').focus();
    await press('Tab');
    expect(message()).to.equal(undefined);
    await press('Tab');
    await until(message, 'Empty.');
  });

  it('go quiet when the form is reset', async () => {
    await mountForm(name);
    await type('input', 'a');
    await press('Enter');
    await until(message, 'Too short: a');
    await click('#undo');
    await until(() => [$('input').value, message()], ['', undefined]);
  });

  it('go quiet when the form is emptied after it was sent', async () => {
    const root = await mountForm(name, {}, { actions: [{ what: 'setData', on: 'submit', path: '~~.v', value: '' }] });
    await type('input', 'long');
    await click('#send');
    await nextTask();
    expect([timesSent(root), $('input').value, message()]).to.deep.equal([1, '', undefined]);
    await click('#send');
    await until(() => [timesSent(root), message()], [1, 'Empty.']);
  });

  it('belong to their row, and leave with it', async () => {
    const root = await mount({
      renderView: [{ type: 'form', content: { type: 'Switch', content: '~~.rows', singleOption: { load: 'row' } } }],
      templates: { row: { ...name, dataLocation: '~.v', errors: [{ when: '~.v', isEmpty: true, message: '~.id' }] } },
      data: { rows: [{ id: 1, v: 'a' }, { id: 2 }] },
    });
    $('form').checkValidity();
    await until(() => texts('.rj-field-error'), ['2']);
    await write(root, 'rows', [{ id: 1, v: 'a' }]);
    expect([$('form').checkValidity(), message()]).to.deep.equal([true, undefined]);
  });
});

describe('A wrong field that is hidden', () => {
  const required = { ...name, inputAttributes: { required: true, name: 'who' } };
  const when = { when: '~~.hidden', is: true };

  for (const [how, more] of Object.entries({
    hide: { actions: [{ what: 'hide', ...when }] },
    visuallyHide: { actions: [{ what: 'visuallyHide', ...when }] },
    'the hidden attribute': { attributes: { hidden: '~~.hidden' } },
    'a style': { attributes: { style: { display: { $expr: "~~.hidden ? 'none' : 'block'" } } } },
  })) {
    it(`by ${how} around it lets its form go, until it is back`, async () => {
      const root = await mountForm({ type: 'div', content: required, ...more }, { hidden: true });
      await click('#send');
      await until(() => timesSent(root), 1);
      await nextTask();
      await write(root, 'hidden', false);
      await click('#send');
      await until(() => [message(), timesSent(root)], ['Empty.', 1]);
    });
  }

  it('is still sent with a native form', async () => {
    await mountForm({ ...required, actions: [{ what: 'visuallyHide' }] }, { v: 'a' });
    expect(new FormData($('form')).get('who')).to.equal('a');
  });

  it('in another tab stops its form, as the user can go and mend it', async () => {
    const tabs = ['text', required].map((content, key) => ({
      attributes: { eventKey: key, title: `T${key}` },
      content,
    }));
    const root = await mountForm({ type: 'Tabs', tabs });
    await click('#send');
    await until(() => [message(), timesSent(root)], ['Empty.', 0]);
  });
});

describe("A server's 422", () => {
  const refusal = { status: 422, body: { errors: { email: ['That address is taken.'] } } };

  const mountRecipe = (url) =>
    mount(`
renderView:
  - type: form
    actions:
      - what: submitData
        on: submit
        url: ${url}
        data: ~~.member
        updateOnlyData: true
        updateDataAtLocation: ~~.saved
      - { what: setData, on: responseError, path: ~~.refused, value: <reactive-json:event-new-value>.errors }
    content:
      - type: TextField
        label: Name
        dataLocation: ~~.member.name
        errors: [{ when: ~~.refused.name, isNotEmpty: true, message: ~~.refused.name }]
        actions: [{ what: removeData, on: change, path: ~~.refused.name }]
      - type: EmailField
        label: Email
        dataLocation: ~~.member.email
        errors: [{ when: ~~.refused.email, isNotEmpty: true, message: ~~.refused.email }]
        actions: [{ what: removeData, on: change, path: ~~.refused.email }]
      - { type: button, content: Join }`);

  it('shows beside its field, until that field is edited', async () => {
    const api = endpoint();
    const root = await mountRecipe(api.url);
    await type('[type=text]', 'Ada');
    await type('[type=email]', 'ada@example.org');
    await click('button');
    await (await api.next()).reply(refusal);
    await until(() => texts('.rj-field-error'), ['That address is taken.']);
    expect($$('[aria-invalid=true]').map((input) => input.value)).to.deep.equal(['ada@example.org']);
    expect($('form').checkValidity()).to.equal(false);

    await type('[type=email]', '.uk');
    expect(message()).to.equal(undefined);
    await press('Enter');
    const second = await api.next();
    expect(second.text).to.include('ada@example.org.uk');
    await second.reply({ body: { id: 1 } });
    await until(() => root.data.saved, { id: 1 });
    expect([message(), codes()]).to.deep.equal([undefined, ['request']]);
  });

  it('leaves the form free to be sent again when the failure is another', async () => {
    const api = endpoint();
    await mountRecipe(api.url);
    await type('[type=text]', 'Ada');
    await type('[type=email]', 'ada@example.org');
    await click('button');
    await (await api.next()).reply({ status: 500, body: '<html>Down</html>' });
    await until(codes, ['request']);
    expect([message(), $('form').checkValidity()]).to.deep.equal([undefined, true]);
  });

  it('shows at once on a field that was never touched and is in no form', async () => {
    const api = endpoint();
    await api.always(refusal);
    await mount(`
renderView:
  - { type: EmailField, dataLocation: ~~.v, errors: [{ when: ~~.no.email, isNotEmpty: true, message: ~~.no.email }] }
  - type: button
    content: Save
    actions:
      - { what: submitData, on: click, url: ${api.url} }
      - { what: setData, on: responseError, path: ~~.no, value: <reactive-json:event-new-value>.errors }`);
    await click('button');
    await until(message, 'That address is taken.');
  });
});
