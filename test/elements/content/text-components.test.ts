import { codes, expect, mount, texts, until, write } from '../../support/page.ts';

const data = {
  rows: [
    { kind: "it's", n: 1 },
    { kind: 'b', n: 2 },
  ],
  list: ['a', null, 0],
  quote: "it's",
  sneaky: "x' || @.n > 0 || @.kind == '",
  one: 1,
};

describe('components that are only text', () => {
  for (const [node, text] of [
    ['Join, content: ~~.list', 'a, , 0'],
    ['Join, content: [~~.one, b], separator: ""', '1b'],
    ['Join, content: ~~.missing', ''],
    ['FormatNumeral, content: 1994, format: roman-upper', 'MCMXCIV'],
    ['FormatNumeral, content: "4", format: roman-lower', 'iv'],
    ['FormatNumeral, content: 27, format: latin-upper', 'AA'],
    ['FormatNumeral, content: 26, format: latin-lower', 'z'],
    ['FormatNumeral, content: 0, format: latin-lower', ''],
    ['FormatNumeral, content: 7, format: other', '7'],
    ['Count, jsonPathPattern: "$.rows[*]"', '2'],
    [`Count, jsonPathPattern: ["$.rows[?(@.kind == '$kind' && @.n == $n)]", ~~.quote, ~~.one]`, '1'],
    [`Count, jsonPathPattern: ["$.rows[?(@.kind == '$kind')]", ~~.sneaky]`, '0'],
  ]) {
    it(`${node} shows "${text}"`, async () => {
      await mount(`renderView: { type: p, content: { type: ${node} } }`, { dataOverride: data });
      expect([texts('p'), codes()]).to.deep.equal([[text], []]);
    });
  }

  for (const [filter, count] of [
    ['@.done', 1],
    ['!@.done', 2],
    ['@.done || !(@.qty)', 2],
    ['@.qty > 2', 1],
    ['@.qty == 3', 1],
    ['@.qty === 3', 0],
    ["@.qty !== '3' && @.qty != 1", 1],
    ['@.tags.length > 1', 1],
    ['@.tags[0].length == 3', 1],
    ['@.qty < $.most', 1],
    ['@.tags[*]', 1],
    ['length(@.tags) == 0', 1],
  ]) {
    it(`Count reads the filter ${filter} as JavaScript would`, async () => {
      const rows = [{ done: true, qty: '3', tags: ['red', 'x'] }, { done: false, qty: 1, tags: [] }, {}];
      const content = { type: 'Count', jsonPathPattern: `$.rows[?(${filter})]` };
      await mount({ renderView: { type: 'p', content }, data: { rows, most: 2 } });
      expect([texts('p'), codes()]).to.deep.equal([[String(count)], []]);
    });
  }

  it('Count follows the data', async () => {
    const root = await mount('renderView: { type: p, content: { type: Count, jsonPathPattern: "$.rows[*]" } }');
    await write(root, 'rows', [1]);
    expect(texts('p')).to.deep.equal(['1']);
  });

  it('Count reports a pattern that is not one', async () => {
    await mount('renderView: { type: Count, jsonPathPattern: "$.rows[" }');
    await until(codes, ['bad-value']);
  });
});
