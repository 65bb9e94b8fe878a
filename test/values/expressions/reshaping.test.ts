import { expect } from '@open-wc/testing';
import { run, valueOf } from './support.ts';

describe('functions on lists, texts and days', () => {
  const table = {
    '[ceil(-0.2), floor(2.9)]': [0, 2],
    '[range(2, 4), range(1, 0)]': [[2, 3, 4], []],
    "[slice([1, 2, 3], -2), slice('fern', 1, 3), reverse([1, 2])]": [[2, 3], 'er', [2, 1]],
    "unique([{ a: 1, b: 2 }, { b: 2, a: 1 }, 1, '1', 1])": [{ a: 1, b: 2 }, 1, '1'],
    'append([[1]], ~~.none, [2])': [[1], 2],
    'merge({ a: 1, b: 1 }, ~~.none, { a: 2 })': { a: 2, b: 1 },
    "[split('', ','), split('x;y', ';'), replace('1+1+1', '+', '$$')]": [[], ['x', 'y'], '1$$1$$1'],
    "[addDays('2028-02-28', 2), addDays('2027-02-30', 1) ?? 0]": ['2028-03-01', 0],
    'daysBetween(today(), addDays(today(), -400))': -400,
  };
  for (const [text, value] of Object.entries(table)) it(text, () => expect(valueOf(text)).to.deep.equal(value));

  it('stops a range of over a million', () => {
    expect(run('range(0, 1000000)').problems.map(({ code }) => code)).to.deep.equal(['limit']);
  });
});
