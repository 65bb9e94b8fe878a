import { expect } from '@open-wc/testing';
import { merge } from '../../../src/http/sync/merge.ts';

const [a, b, c] = [{ t: 'a' }, { t: 'b' }, { t: 'c' }];
const id = (item, id) => ({ ...item, id });

// What was sent, what the user has now, what the server returned, and the result.
const CASES = {
  'takes what the user did not touch': [
    { x: 1, y: 1 },
    { x: 2, y: 1 },
    { x: 1, y: 3, z: 4 },
    { x: 2, y: 3, z: 4 },
  ],
  'prefers the user where both changed': [{ t: 'a ' }, { t: 'a b' }, { t: 'a' }, { t: 'a b' }],
  'keeps a key deleted': [{ x: 1, y: 1 }, { y: 1 }, { x: 5, y: 2 }, { y: 2 }],
  'lets the server delete an untouched key': [{ x: 1, y: 1 }, { x: 1, y: 2 }, { y: 1 }, { y: 2 }],
  'joins objects that both created': [{}, { o: { x: 1 } }, { o: { y: 2 } }, { o: { x: 1, y: 2 } }],
  'gives ids to edited items': [[a], [{ t: 'ax' }, b], [id(a, 1)], [id({ t: 'ax' }, 1), b]],
  'gives ids to moved items': [
    [a, b],
    [c, b, a],
    [id(a, 1), id(b, 2)],
    [c, id(b, 2), id(a, 1)],
  ],
  'gives no id twice': [[a], [c, id(b, 1)], [id(a, 1)], [c, id(b, 1)]],
  'keeps an item removed': [[a, b], [b], [id(a, 1), id(b, 2)], [id(b, 2)]],
  'follows items that the server sorted': [
    [b, a],
    [{ t: 'bx' }, a],
    [id(a, 1), id(b, 2)],
    [id({ t: 'bx' }, 2), id(a, 1)],
  ],
  'adds the items of both': [['a'], ['a', 'b'], ['A', 'z'], ['A', 'b', 'z']],
  'drops an item that the server removed, unless it was edited': [
    [id(a, 1), id(b, 2)],
    [id(a, 1), id(c, 2)],
    [],
    [id(c, 2)],
  ],
  'keeps the user’s value against another kind': [{ v: [1] }, { v: [1, 2] }, { v: null }, { v: [1, 2] }],
};

describe('merging a reply with the edits made meanwhile', () => {
  for (const [name, [base, mine, theirs, merged]] of Object.entries(CASES)) {
    it(name, () => expect(merge(base, mine, theirs)).to.deep.equal(merged));
  }
});
