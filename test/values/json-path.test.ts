import { countMatches } from '../../src/values/json-path/index.ts';
import { expect } from '../support/page.ts';

const data = {
  rows: [
    { name: 'Oak', n: 1.5, tags: ['a', 'b'] },
    { name: 'Elm.0', n: 4, tags: [] },
  ],
  years: { 2024: [1, 2, 3], '07': [1] },
  least: 3,
};

describe("JSONPath as the reference's library reads it", () => {
  const COUNTS = {
    '$.rows.0.tags[*]': 2,
    "$.rows['0'].tags.1": 1,
    '$.years.2024.*': 3,
    '$.years[2024][0,1]': 2,
    '$.years.07[*]': 1,
    '$..2024': 1,
    'rows[*]': 2,
    '$.rows[0:1]': 1,
    '$.rows[(@.length-2)].tags[*]': 2,
    "$.rows[?(@.tags.0 === 'a' && @.n == 1.5)]": 1,
    "$.rows[?(@.name == 'Elm.0')]": 1,
    '$.rows[?(@.n * 2 - 1 > $.least)].name': 1,
    '$..[?(@.n % 2 === 0)]': 1,
    "$.rows[?(@.name.toLowerCase().indexOf('oa') > -1)]": 1,
    '$.rows[?(/^[eo]/i.test(@.name))]': 2,
    '$.rows[?length(@.tags) == 2]': 1,
  };
  for (const [pattern, count] of Object.entries(COUNTS)) {
    it(`counts ${pattern}`, () => expect(countMatches(pattern, data)).to.equal(count));
  }

  it('descends as deep as data may be', () => {
    const deep = Array.from({ length: 200 }).reduce((inner) => ({ inner }), 1);
    expect(countMatches('$..inner', deep)).to.equal(200);
  });

  it('runs no other code', () => {
    for (const filter of ['@.tags.pop()', 'alert(1)', "@.name.constructor('a')", '@.n = 1']) {
      expect(() => countMatches(`$.rows[?(${filter})]`, data)).to.throw('not a valid JSONPath');
    }
  });
});
