import { click, codes, expect, mount, until } from '../support/page.ts';

describe("triggerEvent's selector", () => {
  it('is reported when its list holds the parts of one', async () => {
    const action = { what: 'triggerEvent', on: 'click', eventName: 'click', selector: ['[title="', 'a', '"]'] };
    await mount({ renderView: [{ type: 'button', content: 'Go', actions: [action] }] });
    await click('button');
    await until(() => codes().length > 0);
    expect(codes()).to.deep.equal(['bad-value']);
  });
});
