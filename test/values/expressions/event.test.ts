import { sendKeys } from '@web/test-runner-commands';
import { $, codes, errors, expect, mount, until } from '../../support/page.ts';

const onKey = (reaction) =>
  mount({
    renderView: [{ type: 'input', actions: [{ what: 'setData', on: 'keyDown', path: '~~.got', ...reaction }] }],
  });

async function press(...keys) {
  $('input').focus();
  for (const press of keys) await sendKeys({ press });
}

describe('$event', () => {
  it('is read in conditions and arguments', async () => {
    const value = { $expr: '[$event.target.value, $event.key.length, map([1], $event => $event), $event.view ?? 0]' };
    const root = await onKey({ when: { $expr: "$event.key == 'Enter'" }, value });
    await press('a', 'Enter', 'b');
    await until(() => $('input').value === 'ab');
    expect([root.data.got, errors]).to.deep.equal([['a', 5, [1], 0], []]);
  });

  it('is a mistake outside a reaction', async () => {
    await mount({ renderView: [{ type: 'p', content: { $expr: '$event.key' } }] });
    expect(codes()).to.deep.equal(['expression']);
  });

  it('is what a placeholder in "when" is told to be', async () => {
    await onKey({ when: '<reactive-json:event>.key', is: 'Enter', value: 1 });
    expect(errors[0].message).to.contain(`{ $expr: "$event.key == 'Enter'" }`);
  });
});
