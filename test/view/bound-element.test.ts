import { $, click, codes, expect, mount, press, type, until, write } from '../support/page.ts';

customElements.define('tide-dial', class extends HTMLElement {});
const DIAL = { type: 'tide-dial', dataLocation: '~~.level' };
const turn = (value, event = 'change', bubbles = false) =>
  Object.assign($('tide-dial'), { value }).dispatchEvent(new Event(event, { bubbles }));

describe('dataLocation on a custom element', () => {
  it('binds both ways, on events that do not bubble, and shares no object with the element', async () => {
    const root = await mount({ renderView: DIAL, data: { level: 1 } });
    expect($('tide-dial').value).to.equal(1);
    turn(2, 'input');
    expect(root.data.level).to.equal(2);
    const list = [3];
    turn(list);
    await root.updateComplete;
    expect($('tide-dial').value).to.equal(list);
    list.push(4);
    expect(root.data.level).to.deep.equal([3]);
    await write(root, 'level', undefined);
    expect($('tide-dial').value).to.equal(undefined);
  });

  for (const on of ['input', 'change']) {
    it(`stores between the conditions and the reactions of ${on}, which goes on bubbling`, async () => {
      const copy = (path) => ({
        what: 'setData',
        on,
        when: '~~.level',
        is: 1,
        path,
        value: '~~.level',
        stopPropagation: false,
      });
      const content = { ...DIAL, actions: [copy('~~.inner')] };
      const root = await mount({
        renderView: { type: 'div', content, actions: [copy('~~.outer')] },
        data: { level: 1 },
      });
      turn(5, on, true);
      expect(root.data).to.deep.equal({ level: 5, inner: 5, outer: 5 });
    });
  }

  it('shows the old value when a reaction puts it back', async () => {
    const actions = [{ what: 'setData', on: 'change', path: '~~.level', value: 1 }];
    await mount({ renderView: { ...DIAL, actions }, data: { level: 1 } });
    turn(9);
    await until(() => $('tide-dial').value, 1);
  });

  it('reaches the setter of a class that comes late', async () => {
    await mount({ renderView: { ...DIAL, type: 'late-dial', valueProperty: 'depth' }, data: { level: 4 } });
    customElements.define(
      'late-dial',
      class extends HTMLElement {
        set depth(depth) {
          this.textContent = depth;
        }
      },
    );
    await until(() => $('late-dial').textContent, '4');
  });

  it('refuses what properties refuses', async () => {
    await mount({ renderView: { ...DIAL, valueProperty: 'innerHTML' }, data: { level: '<b>x</b>' } });
    expect([codes(), $('b')]).to.deep.equal([['unsafe'], null]);
  });

  it('is named by its place in a DataForm, unless it has a name', async () => {
    const content = [
      { ...DIAL, dataLocation: '~.level' },
      { ...DIAL, attributes: { name: 'own' } },
    ];
    await mount({
      renderView: { type: 'DataForm', content: { type: 'Repeater', dataLocation: '~.tides', content } },
      data: { tides: [{}, {}] },
    });
    const dial = $('tide-dial');
    await click('.rj-repeater-down');
    await until(
      () => [dial, dial.nextElementSibling].map((each) => each.getAttribute('name')),
      ['tides[1][level]', 'own'],
    );
  });

  it("binds Web Awesome's input, select and checkbox", async () => {
    const options = ['attic', 'garden'].map((value) => ({ type: 'wa-option', attributes: { value }, content: value }));
    const root = await mount({
      renderView: [
        { type: 'wa-input', dataLocation: '~~.guest' },
        { type: 'wa-select', dataLocation: '~~.room', content: options },
        { type: 'wa-checkbox', dataLocation: '~~.breakfast', valueProperty: 'checked', content: 'Breakfast' },
      ],
      data: { guest: 'A', room: 'garden' },
    });
    await Promise.all([
      import('@awesome.me/webawesome/dist/components/input/input.js'),
      import('@awesome.me/webawesome/dist/components/select/select.js'),
      import('@awesome.me/webawesome/dist/components/checkbox/checkbox.js'),
    ]);
    const shown = () => [$('wa-input').input?.value, $('wa-select').displayLabel, $('wa-checkbox').input?.checked];
    await until(shown, ['A', 'garden', false]);
    await type($('wa-input').input, 'da');
    await click($('wa-select'));
    await until(() => $('wa-option').checkVisibility() && document.activeElement.localName, 'wa-option');
    await press('ArrowUp');
    await press('Enter');
    await until(() => [root.data.room, $('wa-option').checkVisibility()], ['attic', false]);
    $('wa-checkbox').focus();
    await press('Space');
    await until(() => root.data, { guest: 'Ada', room: 'attic', breakfast: true });
    root.setData('guest', 'Bo');
    root.setData('room', 'garden');
    root.setData('breakfast', false);
    await until(shown, ['Bo', 'garden', false]);
    const remote = performance
      .getEntriesByType('resource')
      .filter(({ name }) => /^http/.test(name) && !name.startsWith(location.origin));
    expect(remote).to.deep.equal([]);
  });
});
