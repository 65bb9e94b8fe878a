import { expectAccessible } from '../../support/axe.ts';
import { endpoint } from '../../support/endpoint.ts';
import { $, $$, click, expect, mount, press, texts, type, until, write } from '../../support/page.ts';

let api;
beforeEach(() => void (api = endpoint()));

const needed = (key) => ({
  type: 'TextField',
  label: key,
  dataLocation: `~~.plot.${key}`,
  inputAttributes: { required: true, id: key },
});
const STEPS = {
  type: 'Steps',
  dataLocation: '~~.step',
  steps: [
    { title: 'Who', content: needed('name') },
    { title: 'Club', content: needed('club'), actions: [{ what: 'hide', when: '~~.member', isNot: true }] },
    { title: 'Where', content: needed('site') },
  ],
};
const form = (data) =>
  mount({ renderView: { type: 'DataForm', dataLocation: '~~.plot', url: api.url, content: STEPS }, data });
const open = () => [
  texts('[aria-current=step]')[0],
  ...$$('input')
    .filter((input) => input.offsetWidth)
    .map(({ id }) => id),
];

describe('Steps', () => {
  it('checks the open step alone, skips a hidden one, and focuses the heading with no message', async () => {
    const root = await form({ plot: { club: 'old' } });
    expect([texts('li'), texts('button')]).to.deep.equal([['Who', 'Where'], ['Next']]);
    await click('button');
    await until(() => [open(), document.activeElement.id, $$('.rj-field-error').length], [['Who', 'name'], 'name', 1]);
    await expectAccessible(root);
    await type('#name', 'Ada');
    await press('Enter');
    await until(() => [open(), root.data.step, document.activeElement.textContent], [['Where', 'site'], 2, 'Where']);
    await click('#site');
    await click('.rj-steps-back');
    await until(open, ['Who', 'name']);
    await click('.rj-steps-next');
    await until(
      () => [open(), texts('button'), $$('.rj-field-error').length],
      [['Where', 'site'], ['Back', 'Submit'], 0],
    );
    await type('#site', 'North');
    await press('Enter');
    expect((await api.next()).json).to.deep.equal({ name: 'Ada', site: 'North' });
  });

  it('follows its position and its conditions in the data', async () => {
    const root = await form({ step: '1' });
    expect(open()).to.deep.equal(['Where', 'site']);
    await write(root, 'member', true);
    expect([open(), texts('li')]).to.deep.equal([
      ['Club', 'club'],
      ['Who', 'Club', 'Where'],
    ]);
  });

  it('opens the step of the first wrong field at a submit, and at a message of the server', async () => {
    const root = await form({ step: 2, plot: { site: 'North' } });
    await click('[type=submit]');
    await until(() => [open(), document.activeElement.id], [['Who', 'name'], 'name']);
    await type('#name', 'Ada');
    await write(root, 'step', 2);
    await click('[type=submit]');
    await (await api.next()).reply({ status: 422, body: { errors: { name: ['Unknown.'] } } });
    await until(
      () => [open(), document.activeElement.id, texts('.rj-field-error')],
      [['Who', 'name'], 'name', ['Unknown.']],
    );
  });

  it('neither checks nor sends the Repeater of a skipped step', async () => {
    const content = { type: 'Repeater', dataLocation: '~.hens', content: { ...needed('hen'), dataLocation: '~.name' } };
    const steps = [STEPS.steps[0], { ...STEPS.steps[1], content }];
    const root = await mount({
      renderView: { type: 'DataForm', dataLocation: '~~.plot', url: api.url, content: { type: 'Steps', steps } },
      data: { member: true, plot: { name: 'Ada', hens: [{ age: 2 }] } },
    });
    await write(root, 'member', false);
    await click('.rj-steps-submit');
    expect((await api.next()).json).to.deep.equal({ name: 'Ada' });
  });

  it('stands in a plain form too', async () => {
    await mount({ renderView: { type: 'form', content: { ...STEPS, dataLocation: undefined } } });
    await click('button');
    await until(() => [open(), document.activeElement.id], [['Who', 'name'], 'name']);
    await type('#name', 'Ada');
    await press('Enter');
    await until(open, ['Where', 'site']);
    expect($('[type=submit]').textContent).to.equal('Submit');
  });
});
