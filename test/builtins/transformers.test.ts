import { $, expect, mount, write } from '../support/page.ts';

describe('attribute transformers', () => {
  for (const [before, transform, after] of [
    ['a', 'setAttributeValue, value: b', 'a b'],
    ['a', 'setAttributeValue, value: a', 'a'],
    ['a', 'setAttributeValue, value: a, preventDuplicateValues: false, separator: ","', 'a,a'],
    ['a', 'setAttributeValue, value: 0, mode: replace', '0'],
    ['a', 'setAttributeValue, value: ~~.missing', 'a'],
    ['a', 'setAttributeValue, value: ~~.missing, mode: replace', null],
    ['a b', 'toggleAttributeValue, value: a', 'b'],
    ['b', 'toggleAttributeValue, value: a', 'b a'],
    ['a', 'toggleAttributeValue, value: a', null],
    ['a', 'toggleAttributeValue, value: a, keepAttributeWhenEmpty: true', ''],
    ['c x', 'toggleAttributeValue, value: [a, b, c]', 'x a'],
    ['x', 'toggleAttributeValue, value: [a, b]', 'x a'],
    ['a x', 'toggleAttributeValue, value: [a, ""]', 'x'],
    ['a', 'unsetAttribute', null],
    ['a b a c a', 'unsetAttributeValue, value: a', 'b c'],
    ['a b a c a', 'unsetAttributeValue, value: a, unsetCount: 1', 'b a c a'],
    ['a b a c a', 'unsetAttributeValue, value: a, unsetCount: -2', 'a b c'],
    ['a b a', 'unsetAttributeValue, value: a, unsetCount: 0', 'a b a'],
    ['a a', 'unsetAttributeValue, value: a, unsetCount: 1, unsetAllOccurrences: true', null],
  ]) {
    it(`${transform} turns "${before}" into ${JSON.stringify(after)}`, async () => {
      await mount(
        `renderView: { type: p, attributes: { className: ${before} }, attributeTransforms: [{ name: class, what: ${transform} }] }`,
      );
      expect($('p').getAttribute('class')).to.equal(after);
    });
  }

  it('merge a style while their condition holds', async () => {
    const root = await mount(`
renderView:
  type: p
  attributes: { style: { color: ~~.color, order: 1 } }
  attributeTransforms: [{ what: setAttributeValue, name: style, value: { color: gray, order: 2 }, when: ~~.color, isEmpty: true }]`);
    expect([$('p').style.color, $('p').style.order]).to.deep.equal(['gray', '2']);
    await write(root, 'color', 'red');
    expect([$('p').style.color, $('p').style.order]).to.deep.equal(['red', '1']);
  });

  it("work on a component's attributes", async () => {
    await mount(
      'renderView: { type: TextField, label: A, attributeTransforms: [{ what: setAttributeValue, name: class, value: wide }] }',
    );
    expect($('.wide > input')).to.not.equal(null);
  });
});
