import { sendMouse } from '@web/test-runner-commands';
import { $, $$, click, expect, middleOf, mount, press, texts, type, until, write } from '../../support/page.ts';
import { expectAccessibleInBothSchemes, focusedText, shows, withBootstrap } from './looks.ts';

const opener = (path, content = 'Open') => ({
  type: 'button',
  content,
  actions: [{ what: 'setData', on: 'click', path, value: true }],
});
const modal = (more) => ({
  type: 'Modal',
  showBoolPath: '~~.open',
  headerTitle: 'Edit',
  closeButton: true,
  body: [{ type: 'TextField', label: 'Name', dataLocation: '~~.name' }],
  ...more,
});
const modals = () => $$('dialog:modal').length;
const clickOutside = () => sendMouse({ type: 'click', position: [3, 300] });

async function openModal(more) {
  const root = await mount({ renderView: [opener('~~.open'), modal(more)] });
  await click('button');
  await until(modals, 1);
  return root;
}

describe('Modal', () => {
  const ways = {
    Escape: () => press('Escape'),
    'its button': () => click('.btn-close'),
    'a click outside': clickOutside,
  };
  for (const [way, close] of Object.entries(ways)) {
    it(`closes by ${way}, deletes its flag, gives the focus back and opens again`, async () => {
      const root = await openModal();
      await type('input', 'Ada');
      await close();
      await until(() => [modals(), root.data, focusedText(), $$('input').length], [0, { name: 'Ada' }, 'Open', 0]);
      await click('button');
      await until(() => [modals(), $('input')?.value], [1, 'Ada']);
    });
  }

  it('closes from its footer through the data, and tells its reactions', async () => {
    const footer = {
      type: 'BsButton',
      content: 'Done',
      actions: [{ what: 'setData', on: 'click', path: '~~.open', value: false }],
    };
    const root = await openModal({ footer, actions: [{ what: 'addData', on: 'close', path: '~~.closed', value: 1 }] });
    await click('.modal-footer button');
    await until(() => [modals(), root.data, focusedText()], [0, { open: false, closed: [1] }, 'Open']);
  });

  it('closes with a form whose method is dialog', async () => {
    const root = await openModal({
      body: { type: 'form', attributes: { method: 'dialog' }, content: { type: 'button', content: 'OK' } },
    });
    await click('form button');
    await until(() => root.data, {});
  });

  it('focuses a field that asks for it', async () => {
    await openModal({ body: { type: 'TextField', dataLocation: '~~.name', inputAttributes: { autoFocus: true } } });
    expect(document.activeElement.localName).to.equal('input');
  });

  it('starts open without a flag, and closes for good', async () => {
    const root = await mount({ renderView: [modal({ showBoolPath: undefined })] });
    expect(modals()).to.equal(1);
    await press('Escape');
    await write(root, 'name', 'x');
    expect([modals(), shows('Edit')]).to.deep.equal([0, false]);
  });

  it('stays with a static backdrop and no keyboard', async () => {
    const root = await openModal({ attributes: { backdrop: 'static', keyboard: false } });
    await clickOutside();
    for (let time = 0; time < 3; time++) await press('Escape');
    expect([modals(), root.data.open]).to.deep.equal([1, true]);
  });

  it('stays when a selection is dragged out of it, or a file dialog is cancelled', async () => {
    await openModal();
    await sendMouse({ type: 'move', position: middleOf('input') });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: [3, 300] });
    await sendMouse({ type: 'up' });
    $('input').dispatchEvent(new Event('cancel', { bubbles: true }));
    expect(modals()).to.equal(1);
  });

  it('stacks, and Escape closes the top one only', async () => {
    const root = await openModal({ body: [opener('~~.more', 'More'), modal({ showBoolPath: '~~.more' })] });
    await click('.modal-body button');
    await until(modals, 2);
    await press('Escape');
    await until(() => [modals(), root.data, focusedText()], [1, { open: true }, 'More']);
  });

  it('is not opened again by the clickable row that it is in', async () => {
    const root = await mount({
      renderView: [{ ...opener('~~.open', ['Row', modal()]), type: 'div' }],
      data: { open: true },
    });
    await click('.btn-close');
    await until(() => [modals(), root.data], [0, {}]);
  });

  it('frees the page and gives the focus back when its node goes', async () => {
    const root = await openModal({ actions: [{ what: 'hide', when: '~~.gone', is: true }] });
    await write(root, 'gone', true);
    expect([$$('dialog').length, focusedText()]).to.deep.equal([0, 'Open']);
  });

  it('shows from a place that is hidden, and goes back there', async () => {
    const root = await mount({ renderView: [{ type: 'section', attributes: { hidden: true }, content: modal() }] });
    await write(root, 'open', true);
    await until(() => [modals(), shows('Edit')], [1, true]);
    await press('Escape');
    await until(() => [modals(), $$('section dialog').length], [0, 1]);
  });

  it('never blocks the page unseen', async () => {
    const root = await openModal();
    root.hidden = true;
    await until(modals, 0);
    root.hidden = false;
    await until(() => [modals(), root.data.open], [1, true]);
  });

  it('stays modal when its root is moved, or removed and put back', async () => {
    const root = await openModal();
    const page = root.parentNode;
    page.prepend(document.createElement('hr'), root);
    await until(modals, 1);
    root.remove();
    await root.updateComplete;
    page.append(root);
    await until(() => [modals(), root.data.open], [1, true]);
  });

  it('belongs to its row', async () => {
    const root = await mount({
      renderView: [{ type: 'Switch', content: '~~.rows', singleOption: { load: 'row' } }],
      templates: { row: modal({ showBoolPath: '~.open', headerTitle: '~.id' }) },
      data: { rows: [{ id: 'a' }, { id: 'b', open: true }] },
    });
    await write(root, 'rows', root.data.rows.toReversed());
    await until(() => texts(':modal .modal-title'), ['b']);
    await press('Escape');
    await until(() => root.data.rows, [{ id: 'b' }, { id: 'a' }]);
  });

  it(
    'takes its size from Bootstrap',
    withBootstrap(async () => {
      await openModal({ attributes: { size: 'sm', class: 'mine' }, className: 'too' });
      expect($('dialog').className).to.equal('modal reactive-json show mine too');
      expect($('.modal-content').offsetWidth).to.equal(300);
    }),
  );

  it('is accessible, and named by its title', async () => {
    const root = await openModal({ footer: 'Footer' });
    expect(document.getElementById($('dialog').getAttribute('aria-labelledby')).textContent).to.equal('Edit');
    await expectAccessibleInBothSchemes(root);
  });
});
