import fc from 'fast-check';
import { FUNCTIONS } from '../../../src/values/expressions/functions/index.ts';
import { expect } from '../../support/page.ts';
import { run, valueOf } from './support.ts';

const data = {
  two: '2',
  ten: '10',
  empty: '',
  nothing: null,
  word: 'Lamp',
  'odd-key': 'odd',
  numbers: [3, '10', 2],
  stock: { bolts: 4, nuts: 6 },
  rows: [
    { name: 'chair', price: '12.5', tags: ['wood'] },
    { name: 'Desk', price: 80, tags: [] },
    { name: 'étagère', price: 9, tags: ['wood', 'tall'] },
  ],
};

function gives(table) {
  for (const [text, wanted] of table) expect(valueOf(text, data), text).to.deep.equal(wanted);
}

describe('the language of expressions', () => {
  it('reads literals', () =>
    gives([
      ['1.5e2 + .5', 150.5],
      [String.raw`'it\'s\n\u00a0\x41\u{1F600}'`, "it's\n\u00a0A😀"],
      ['"~~.word"', '~~.word'],
      ['[1, [true, null],]', [1, [true, null]]],
      ["{ a: 1, 'b-c': { d: ~~.two }, gone: undefined, }", { a: 1, 'b-c': { d: '2' } }],
      ['map([1], n => ({ n }))', [{ n: 1 }]],
      ['\n  1 +\n  2\n', 3],
      [7, 7],
    ]));

  it('reads members, lengths and odd keys', () =>
    gives([
      ['~~.rows.0.name', 'chair'],
      ['~.rows[~~.two].tags[1]', 'tall'],
      ['~["odd-key"]', 'odd'],
      ['~~.rows.length + ~~.word.length', 7],
      ['~~.word[0]', 'L'],
      ['~~.missing.deeper?.still', undefined],
      ['(~~.missing ?? ~~.stock).nuts', 6],
      ['~~.stock[~~.rows]', undefined],
      ['~~.ten-~~.two', 8],
    ]));

  it('reads numeric text as a number, and an empty or missing value as 0', () =>
    gives([
      ['~~.two + ~~.ten', 12],
      ['~~.two < ~~.ten', true],
      ['~~.empty + ~~.missing + ~~.nothing + 1', 1],
      ['~~.missing >= 0', true],
      ["' 4 ' * 2", 8],
      ['~~.word * 2', NaN],
      ['~~.two == 2 && ~~.two !== 2', true],
    ]));

  it('joins when a side is other text, and goes on joining', () =>
    gives([
      ['~~.word + 1', 'Lamp1'],
      ['~~.word + ~~.missing', 'Lamp'],
      ["~~.two + ' ' + ~~.ten", '2 10'],
      ["1 + '.' + 5", '1.5'],
      ["1 + 2 + 'px'", '3px'],
      ["'0x10' + 1", '0x101'],
    ]));

  it('orders text and dates', () =>
    gives([
      ["'a' < 'b'", true],
      ["~~.missing < '2024-01-01'", true],
      ["'2024-01-09' < '2024-01-10'", true],
      ["'2001-01-01' < now() && '2999-01-01T10:00' > now()", true],
      ['~~.word < 1 || ~~.word >= 1', false],
    ]));

  it('has functions for lists, maps and missing lists', () =>
    gives([
      ['[sum(~~.numbers), avg(~~.numbers), min(~~.numbers), max(~~.numbers), count(~~.numbers)]', [15, 5, 2, 10, 3]],
      ['[sum(~~.no), count(~~.no), map(~~.no), some(~~.no), every(~~.no)]', [0, 0, [], false, true]],
      ['[avg([]), min([]), max([]), find([])]', [undefined, undefined, undefined, undefined]],
      ['[sum(~~.rows, r => r.price), max(~~.rows, r => r.price), max(~~.two - 5, 0)]', [101.5, 80, 0]],
      ["max(['2024-03-01', '2024-11-01'])", '2024-11-01'],
      ["[count([0, '']), count(~~.rows, r => includes(r.tags, 'wood'))]", [2, 2]],
      ['map(~~.stock, (n, key) => key + n)', ['bolts4', 'nuts6']],
      ['map(~~.rows, (r, i) => map(r.tags, (t, j) => i * 10 + j))', [[0], [], [20, 21]]],
      ['map([1], n => [map([2], n => n), n])', [[[2], 1]]],
      ["filter([0, 1, '', 'a'])", [1, 'a']],
      ['find(~~.rows, r => r.price > 50).name', 'Desk'],
      ['[some(~~.numbers, n => n > 9), every(~~.numbers, n => n > 2)]', [true, false]],
      ['sortBy(~~.numbers)', [2, 3, '10']],
      ["sortBy(['f', 'étagère', 'Desk', 'chair', 1])", [1, 'chair', 'Desk', 'étagère', 'f']],
      ['map(sortBy(~~.rows, r => -r.price), r => r.name)', ['Desk', 'chair', 'étagère']],
    ]));

  it('has functions for numbers and text', () =>
    gives([
      [
        '[round(2.5), round(-2.5), round(1.005, 2), round(1250, -2), round(1e-7, 3), round(-0.1)]',
        [3, -3, 1.01, 1300, 0, 0],
      ],
      ["[abs('-3'), number('4.5'), number(~~.no), number(true)]", [3, 4.5, 0, 1]],
      ['concat(1, ~~.two, ~~.missing, true)', '12true'],
      ["[join(~~.numbers), join(~~.stock, ' / '), join(~~.no, '-')]", ['3,10,2', '4 / 6', '']],
      [
        "[includes(~~.word, 'am'), includes(~~.word, 'l'), includes(~~.no, 'a'), includes([[1]], [1])]",
        [true, false, false, true],
      ],
      ["[lower(~~.word), upper(~~.word), trim(' a '), upper(~~.no)]", ['lamp', 'LAMP', 'a', '']],
    ]));

  it('gives the time and fresh identifiers', () => {
    const before = Date.now();
    expect(valueOf('now()')).to.be.within(before, Date.now());
    const [a, b] = valueOf('[uuid(), uuid()]');
    expect(a).to.match(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
    expect(a).not.to.equal(b);
  });

  it('formats numbers and dates', () => {
    gives([
      ["formatNumber('1234.5', { style: 'currency', currency: 'USD' })", '$1,234.50'],
      ["[formatNumber(~~.no), formatNumber(-0), formatNumber('many')]", ['0', '0', undefined]],
      ["formatDate('2024-03-01', { dateStyle: 'long', timeZone: 'Pacific/Honolulu' })", 'March 1, 2024'],
      ["formatDate('2024-03-01T02:00Z', { dateStyle: 'long', timeZone: 'Pacific/Honolulu' })", 'February 29, 2024'],
      ["formatDate(0, { timeZone: 'UTC' })", '1/1/1970'],
      ["[formatDate(''), formatDate('soon'), formatDate('2023-02-30')]", [undefined, undefined, undefined]],
    ]);
    expect(valueOf('formatNumber(1234.5)', {}, 'de_DE')).to.equal('1.234,5');
    expect(valueOf('formatNumber(1)', {}, 'not a language')).to.equal('1');
  });

  it('describes every function', () => {
    for (const [name, { description }] of Object.entries(FUNCTIONS)) expect(description, name).to.match(/\.$/);
  });

  it('agrees with JavaScript on random arithmetic and logic', () => {
    const operands = { a: 7, b: -2.5, zero: 0, yes: true, no: false, none: null };
    const operator = fc.constantFrom(...'+ - * / % < <= > >= == != === !== && ||'.split(' '));
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 5 },
        fc.oneof(
          fc.nat(20).map(String),
          fc.constantFrom('0.1', '1e3', 'true', 'null', ...Object.keys(operands).map((key) => `~~.${key}`)),
        ),
        fc.tuple(tie('tree'), operator, tie('tree')).map((parts) => parts.join(' ')),
        fc.tuple(tie('tree'), operator, tie('tree'), operator, tie('tree')).map((parts) => parts.join(' ')),
        fc.tuple(fc.constantFrom('!', '-', '+', ''), tie('tree')).map(([sign, inner]) => `${sign}(${inner})`),
        fc
          .tuple(tie('tree'), fc.constantFrom('??', '**'), tie('tree'))
          .map(([a, sign, b]) => `((${a}) ${sign} (${b}))`),
        fc.tuple(tie('tree'), tie('tree'), tie('tree')).map(([test, yes, no]) => `${test} ? ${yes} : ${no}`),
      ),
    }));
    const agrees = (text) =>
      Object.is(valueOf(text, operands), new Function('data', `return ${text.replaceAll('~~', 'data')}`)(operands));
    fc.assert(fc.property(tree, agrees), { seed: 6, numRuns: 2000 });
  });
});

describe('mistakes in expressions', () => {
  const messageOf = (text) => {
    const { value, atCompileTime } = run(text);
    expect([value, atCompileTime.map(({ code }) => code)], String(text)).to.deep.equal([undefined, ['expression']]);
    return atCompileTime[0].message;
  };

  it('are found without data, and say what to write', () => {
    for (const [text, advice] of [
      ['1 +', 'at its end'],
      ['', 'empty'],
      ['1 2', 'at "2"'],
      ['1, 2', 'operator'],
      ['(1; 2)', '")"'],
      ['concat(1 2)', '","'],
      ['[1,,2]', 'value'],
      ["'open", 'quote'],
      ['~~.a = 1', '"=="'],
      ['~~.a and ~~.b', '"&&"'],
      ['`a`', 'concat'],
      ['~~.a | 1', '"|"'],
      ['~~.first-name', '~["a-name"]'],
      ['false && window', '"~~.window"'],
      ['this', '"~"'],
      ['~~.a.toUpperCase()', 'upper(…)'],
      ['Math.round(1)', 'round(…)'],
      ["~~.a['b']()", 'by its name'],
      ['constructor(1)', 'no function'],
      ['n => n', 'argument'],
      ['round()', 'round(number, digits?)'],
      ["sum(~~.a, 'price')", 'row => row.key'],
      ['upper(n => n)', 'upper(text)'],
      ['{ __proto__: 1 }', '__proto__'],
      [[1, 2], 'quotes'],
    ]) {
      expect(messageOf(text)).to.include(advice);
    }
  });

  it('come with the words that were meant', () => {
    expect(run('summ(~~.a)').problems[0].guess).to.include({ word: 'summ' });
    expect(run('map(~~.a, item => itme)').problems[0].guess.among).to.include('item');
  });

  it('are reported when only the data shows them', () => {
    for (const text of [
      '~~.rows * 2',
      "'a' + ~~.stock",
      "formatNumber(1, { style: 'currency' })",
      "formatDate(0, 'long')",
    ]) {
      const { value, problems, atCompileTime } = run(text, data);
      expect([value, atCompileTime, problems.map(({ code }) => code)], text).to.deep.equal([
        undefined,
        [],
        ['expression'],
      ]);
    }
  });

  it('reach nothing but the data', () => {
    for (const holder of ['~~', '~~.word', '~~.rows', '~~.rows.length', "'a'", '[]', '({})', '(~~.no ?? ~~.stock)']) {
      for (const key of ['.constructor', "['__pro' + 'to__']", '.toString', '.map', "[['constructor']]"]) {
        expect(valueOf(holder + key, data), holder + key).to.equal(undefined);
      }
    }
    expect(valueOf("~~.odd == 'x'", { odd: { toString: 1, valueOf: 1 } })).to.equal(false);
  });

  it('include too much length and depth', () => {
    expect(messageOf('1+'.repeat(5000) + '1')).to.include('10000 characters');
    for (const text of [
      '('.repeat(4000) + '1' + ')'.repeat(4000),
      '!'.repeat(9000) + '1',
      '1?1:'.repeat(2000) + '1',
      '2**'.repeat(150) + '1',
    ]) {
      expect(messageOf(text)).to.include('100 levels');
    }
    expect(valueOf('1+'.repeat(4000) + '1')).to.equal(4001);
    expect(valueOf('('.repeat(90) + '1' + ')'.repeat(90))).to.equal(1);
  });

  it('include work that would never end', () => {
    const doubled = (start, arrow) => 'map('.repeat(60) + start + `, ${arrow})`.repeat(60);
    const list = Array.from({ length: 1000 }, (_, index) => index);
    for (const text of [
      'sum(~~.list, a => sum(~~.list, b => sum(~~.list, c => sum(~~.list))))',
      doubled("['a']", 's => s + s'),
      doubled('[1]', 'n => [n, n]'),
      'map(~~.list, a => map(~~.list, b => formatNumber(b, { nu: b })))',
    ]) {
      expect(run(text, { list }).problems[0].message).to.include('steps');
    }
    expect(valueOf('sum(~~.list, a => count(~~.list, b => a == b))', { list })).to.equal(1000);
    expect(valueOf('sum(~~.list, n => n * 2 + 1)', { list: Array(100_000).fill(1) })).to.equal(300_000);
  });

  it('never throw, whatever the text', () => {
    const piece = fc.constantFrom(
      ...`~ ~~ ~>a . rows 0 1 ( ) [ ] { } , : ? => + - ! ' " \\ sum map n a && ?? ?.`.split(' '),
      ' ',
    );
    const onlyOurs = (pieces) =>
      run(pieces.join(''), data).problems.every(({ message }) => !/undefined|is not/.test(message));
    fc.assert(fc.property(fc.array(piece, { maxLength: 12 }), onlyOurs), { seed: 6, numRuns: 3000 });
  });
});
