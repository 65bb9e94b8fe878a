import { decode } from '../../src/document/decode.ts';
import { parseJson } from '../../src/document/json.ts';
import { parseYaml } from '../../src/document/yaml.ts';
import { endpoint } from '../support/endpoint.ts';
import { addRoot, codes, errors, expect, mountHtml, texts } from '../support/page.ts';

const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

describe('encodings', () => {
  it('reads UTF-8 with a stray byte as UTF-8', () => {
    expect(decode(bytesOf('\xa9 caf\xc3\xa9'))).to.deep.equal({ text: '© café' });
  });

  it('takes Western text without a word', () => {
    for (const text of [
      'à',
      'informação',
      'hyvää päivää',
      '«\xa0été\xa0»',
      '¿Qué?',
      'Größe: 3 m³',
      'það er þú sem átt að fara',
    ]) {
      expect(decode(bytesOf(text))).to.deep.equal({ text });
    }
  });

  const GARBLED = {
    Russian: '\xc4\xe0',
    Greek: '\xca\xe1\xeb\xe7\xec\xdd\xf1\xe1',
    katakana: '\x83\x65\x83\x58\x83\x67',
    kanji: '\x93\xfa\x96\x7b\x8c\xea',
    Chinese: '\xc4\xe3\xba\xc3\xca\xc0\xbd\xe7',
    Polish: 'Has\xb3o',
  };
  for (const [name, text] of Object.entries(GARBLED)) {
    it(`warns of ${name} in its code page`, () => {
      expect(decode(bytesOf(`label: ${text}\n`)).warning).to.contain('UTF-8');
    });
  }

  it('names the file that looks garbled, and shows it', async () => {
    const file = endpoint();
    await file.always({ bytes: [...bytesOf(`renderView: [{ type: p, content: ${GARBLED.Greek} }]`)] });
    await addRoot({ rjBuildUrl: file.url }).updateComplete;
    expect([codes(), texts('p').length]).to.deep.equal([['parse'], 1]);
    expect(errors[0].message).to.contain(file.url);
  });
});

describe('long integers', () => {
  const LIST =
    '[9007199254740993, -12345678901234567890, 9007199254740991, 0.30000000000000004, 1234567890123456789e2]';
  const READ = [
    '9007199254740993',
    '-12345678901234567890',
    9007199254740991,
    0.1 + 0.2,
    Number('1234567890123456789e2'),
  ];

  it('keep their digits in JSON and YAML', () => {
    expect([parseJson(LIST), parseYaml(LIST)[0]]).to.deep.equal([READ, READ]);
  });

  it('change neither a text nor what is valid', () => {
    expect(parseJson('["\\" 9007199254740993"]')).to.deep.equal(['" 9007199254740993']);
    expect(() => parseJson('{9007199254740993: 1}')).to.throw(SyntaxError);
  });

  it('keep their digits in an attribute', async () => {
    const root = await mountHtml(`<reactive-json-root data-override='{"ids": ${LIST}}'></reactive-json-root>`);
    expect(root.data.ids).to.deep.equal(READ);
  });
});

describe('YAML that lenient parsers read', () => {
  const READ = [
    ['a:\n  b: [\n    1\n  ]\n  c: {\nd: 2\n}', { a: { b: [1], c: { d: 2 } } }],
    ['- - &x [\r\n\t1,\t2\r\n]\r\n- *x', [[[1, 2]], [1, 2]]],
    ["a: \"one\ntwo\n\nthree\"\nb: 'it''s\nso'", { a: 'one two\nthree', b: "it's so" }],
    ['a: |\n  b: [\n  "\n  ]\nc: [ # it\'s ]\n  don\'t, "]"\n]', { a: 'b: [\n"\n]\n', c: ["don't", ']'] }],
    ['a: some\n  [ text\n"b c":\n  [\n1\n]', { a: 'some [ text', 'b c': [1] }],
    ['a: "b"# why\nc:\t[1]', { a: 'b', c: [1] }],
    ['a: !!timestamp 2024-01-02\nb: !!set { c }\nd: !!omap [e: 1]', { a: '2024-01-02', b: { c: null }, d: [{ e: 1 }] }],
  ];
  for (const [text, value] of READ) {
    it(`reads ${JSON.stringify(text)}`, () => expect(parseYaml(text)).to.deep.equal([value]));
  }

  it('keeps the places of problems', async () => {
    await addRoot({ rjBuild: 'renderView: [\n{ type: p },\n{ type: Nonesuch }\n]' }).updateComplete;
    await addRoot({ rjBuild: 'data: {\n}\nrenderView: [\n"a" "b"\n]' }).updateComplete;
    await addRoot({ rjBuild: 'data: {\n}\nrenderView: [a\ntemplates: {}' }).updateComplete;
    expect(errors.map(({ line, column }) => [line, column])).to.deep.equal([
      [3, 9],
      [4, 5],
      [3, 13],
    ]);
  });
});
