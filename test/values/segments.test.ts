import { $, click, codes, expect, mount, write } from '../support/page.ts';

const [X, Y] = ['~~.x', '~~.y'];

async function href(segments, x, y) {
  await mount({ renderView: [{ type: 'a', attributes: { href: segments } }], data: { x, y } });
  return $('a').getAttribute('href');
}

const COMPOSED = [
  [['/a/', 1, null, true], undefined, '/a/1true'],
  [['/a/', X], 'é &?#%\\', '/a/%C3%A9%20%26%3F%23%25%5C'],
  [['/a/', X], 'b/c', '/a/b/c'],
  [['/a/', X], 0, '/a/0'],
  [['/a/', X, '/b'], '', '/a//b'],
  [['/a/', X], '\ud83d', '/a/%EF%BF%BD'],
  [['/a/', X], '%2e%2e', '/a/%252e%252e'],
  [['/a/', X, '.json'], 'v1..2', '/a/v1..2.json'],
  [['../', X], 'b', '../b'],
  [['..', X], '/b', '../b'],
  [['/a?to=', X], '../b', '/a?to=..%2Fb'],
  [['/a#', X], 'b/c', '/a#b%2Fc'],
  [[X, '/b'], 'https://shop.test/a?', 'https://shop.test/a?/b'],
  [['https://shop.test', X], '/b', 'https://shop.test/b'],
  [['https://shop.test', X, '/b'], undefined, 'https://shop.test/b'],
  [['/a/', { segment: X, raw: true }], '../b?c=d', '/a/../b?c=d'],
  [['mailto:', X], 'a b', 'mailto:a%20b'],
  [[{ param: 'q', value: X }, '/a'], 'b&c', '/a?q=b%26c'],
  [['/a?b=1#top', { param: X, value: false }], 'c d', '/a?b=1&c%20d=false#top'],
  [['/a', { param: 'q', value: X }], [1, '', null, {}, 'b'], '/a?q=1&q=b'],
  [['/a', { param: 'q', value: X }], [], '/a'],
  [['/a', { param: 'q', value: X, required: true }], '', null],
  [['/a/', { segment: X, required: true }], null, null],
  [[X], '', null],
];

const REFUSED = [
  [['/a/', X], '..'],
  [['/a/', X], 'b/../../c'],
  [['/a/', X, Y], '.', '.'],
  [['/a/', X, '.', Y], '.', ''],
  [['/a/.', X, './b'], ''],
  [['/', X], '/other.test'],
  [['/', X, '/other.test'], ''],
  [['/', X, '/', Y], undefined, 'other.test'],
  [[X, Y], '', '//other.test'],
  [['https://shop.test', X], '.other.test'],
  [['https://shop.test', X], '@other.test'],
  [['https://', X], '/other.test'],
  [['https:', X], 'other.test'],
  [['https://', X, '/other.test'], ''],
];

describe('URL segments', () => {
  for (const [segments, x, wanted] of COMPOSED) {
    it(`make ${wanted} of ${JSON.stringify(segments)} with ${JSON.stringify(x)}`, async () => {
      expect([await href(segments, x), codes()]).to.deep.equal([wanted, []]);
    });
  }

  for (const [segments, ...values] of REFUSED) {
    it(`refuse ${JSON.stringify(segments)} with ${JSON.stringify(values)}`, async () => {
      expect([await href(segments, ...values), codes()]).to.deep.equal([null, ['unsafe']]);
    });
  }

  it('work in every URL attribute, and follow the data', async () => {
    const names = ['href', 'src', 'action', 'formAction', 'poster'];
    const attributes = Object.fromEntries(names.map((name) => [name, ['/a/', { segment: X, required: true }]]));
    const root = await mount({ renderView: [{ type: 'p', attributes }], data: { x: 'b c' } });
    expect(names.map((name) => $('p').getAttribute(name))).to.deep.equal(names.map(() => '/a/b%20c'));
    await write(root, 'x', '');
    expect($('p').attributes.length).to.equal(0);
  });

  it('report a part of no known form, and use the rest', async () => {
    expect([await href(['/a', { segmnt: 'b' }]), codes()]).to.deep.equal(['/a', ['bad-value']]);
  });

  it('are not encoded by joinData', async () => {
    const root = await mount(`
renderView: [{ type: button, content: go, actions: [{ what: joinData, on: click, parts: [a/, ~~.x], path: ~~.y }] }]
data: { x: ../b c }`);
    await click('button');
    expect(root.data.y).to.equal('a/../b c');
  });
});
