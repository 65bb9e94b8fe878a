import { $, expect, mount } from '../support/page.ts';

const data = {
  n: 5,
  zero: 0,
  text: 'Wild Thyme',
  list: [{ a: 1 }, 2],
  map: { k: 'v' },
  none: {},
  day: '2024-03-02',
  nothing: null,
};

describe('conditions', () => {
  for (const [condition, holds] of [
    ['when: ~~.n, is: 5', true],
    ['when: ~~.n, is: "5"', false],
    ['when: ~~.n, isNot: ~~.n', false],
    ['when: ~~.missing, is: undefined', true],
    ['when: ~~.n, isNot: undefined', true],
    ['when: ~~.nothing, is: null', true],
    ['when: ~~.zero, isEmpty: ', true],
    ['when: ~~.none, isEmpty: false', true],
    ['when: ~~.none, isEmpty: not', false],
    ['when: ~~.list, isNotEmpty: ', true],
    ['when: ~~.text, contains: THYME', true],
    ['when: ~~.list, contains: { a: 1 }', true],
    ['when: ~~.map, contains: v', true],
    ['when: ~~.missing, contains: ""', false],
    ['when: ~~.missing, containsNot: a', true],
    ['when: ~~.n, containedBy: [4, ~~.n]', true],
    ['when: ~~.n, containedByNot: [4, 5]', false],
    ['when: ~~.n, ">": "4"', true],
    ['when: ~~.n, ">=": 6', false],
    ['when: ~~.n, "<": 6', true],
    ['when: ~~.list.length, "<=": 1', false],
    ['when: ~~.n, is: 5, isEmpty: ', false],
    ['when: ~~.day, is: "2024-03-02T00:00:00Z", compareAsDates: true', true],
    ['when: ~~.text, "<": "2024-03-02", compareAsDates: true', false],
    [`whenDataCountOf: "$.list[?(@.a === 1)]", is: 1`, true],
    ['andConditions: [{ when: ~~.n, is: 5 }, { when: ~~.n, is: 6 }]', false],
    ['orConditions: [{ when: ~~.n, is: 6 }, { andConditions: [{ when: ~~.n, is: 5 }] }]', true],
    ['when: n, is: n', false],
  ]) {
    it(`${condition} ${holds ? 'holds' : 'does not hold'}`, async () => {
      await mount(`renderView: [{ type: p, actions: [{ what: hide, ${condition} }] }, { type: hr }]`, {
        dataOverride: data,
      });
      expect([$('p') === null, $('hr') !== null]).to.deep.equal([holds, true]);
    });
  }
});
