import { endpoint } from '../support/endpoint.ts';
import { $, addRoot, codes, errors, expect, mountHtml, texts } from '../support/page.ts';

const YAML = 'renderView:\n  - type: p\n    content: “Déjà” 5 €\n';
const JSON_TEXT = '{\n  "renderView": [{ "type": "p", "content": "“Déjà” 5 €" }]\n}\n';

const utf8 = (text) => [...new TextEncoder().encode(text)];
const units = (text) => [...text].map((character) => character.charCodeAt(0));
const utf16 = (text, big) =>
  units(`\uFEFF${text}`).flatMap((unit) => (big ? [unit >> 8, unit & 255] : [unit & 255, unit >> 8]));
const windows1252 = (text) => units(text).map((unit) => ({ 0x201c: 0x93, 0x201d: 0x94, 0x20ac: 0x80 })[unit] ?? unit);

async function load(bytes, headers) {
  const file = endpoint();
  await file.always({ bytes, headers });
  const root = addRoot({ rjBuildUrl: file.url });
  await root.updateComplete;
  return root;
}

describe('files as people save them', () => {
  const SAVED = {
    'a byte-order mark': (text) => utf8(`\uFEFF${text}`),
    'UTF-16': (text) => utf16(text),
    'big-endian UTF-16': (text) => utf16(text, true),
    'Windows-1252': windows1252,
    CRLF: (text) => utf8(text.replaceAll('\n', '\r\n')),
    CR: (text) => utf8(text.replaceAll('\n', '\r')),
    'blank lines and spaces at the ends': (text) => utf8(`\n\n${text.replaceAll('\n', '  \n')}\n\n`),
  };
  for (const [name, save] of Object.entries(SAVED)) {
    it(`reads YAML and JSON with ${name}`, async () => {
      for (const text of [YAML, JSON_TEXT]) await load(save(text));
      expect([texts('p'), errors]).to.deep.equal([['“Déjà” 5 €', '“Déjà” 5 €'], []]);
    });
  }

  it('follows a declared charset', async () => {
    await load([...utf8('renderView: [{ type: p, content: '), 0xc4, 0xe0, ...utf8(' }]')], {
      'content-type': 'text/yaml; charset=windows-1251',
    });
    expect(texts('p')).to.deep.equal(['Да']);
  });

  it('takes document markers, empty sections and merge keys', async () => {
    await load(
      utf8(`%YAML 1.2\n---\nbase: &base { type: p }\ntemplates:\ndata:\nadditionalDataSource:
renderView: [{ <<: *base, content: merged }]\n...\n---\n`),
    );
    expect([texts('p'), errors]).to.deep.equal([['merged'], []]);
  });

  it('forgives JSON a trailing comma', async () => {
    await load(utf8('{ "$schema": "rjbuild.schema.json", "renderView": [{ "type": "p", "content": "a", },], }'));
    expect([texts('p'), errors]).to.deep.equal([['a'], []]);
  });

  it('keeps dates, on and no as text', async () => {
    const root = await load(utf8('data: { day: 2031-01-02, on: no, time: 12:30 }'));
    expect(root.data).to.deep.equal({ day: '2031-01-02', on: 'no', time: '12:30' });
  });

  const REFUSED = {
    'a tab': ['renderView:\n  - type: p\n\tcontent: x', /indented with a tab/, 3],
    'non-breaking spaces': ['renderView:\n\u00a0\u00a0- type: p', /non-breaking/, 2],
    'a non-breaking space after a colon': ['renderView:\n  - type:\u00a0p\n    content: x', /after the colon/, 2],
    'one that turns a node into text': ['renderView:\n  - type:\u00a0hr', /after the colon/, 2],
    'a long dash': ['renderView:\n  – type: p', /long dash/, 2],
    'a colon in text': ['renderView:\n  - content: Note: this', /needs quotes/, 2],
    'a quote left open': ['data: 1\nrenderView: "x\ntemplates: 1', /not closed/, 2],
    'a key twice': ['data: 1\ndata: 2', /in the map already/, 2],
    'two documents': ['data: 1\n---\nrenderView: []', /second document/, 3],
    'curly quotes in JSON': ['{\n“renderView”: []\n}', /Curly quotes/, 2],
    'a comment in JSON': ['{\n"renderView": [] // none\n}', /no comments/, 2],
    'a missing comma in JSON': ['{ "data": 1\n"renderView": [] }', /comma is missing/, 2],
    'JSON cut short': ['{ "renderView": [\n"a"', /cut short/, 2],
    'JSON encoded twice': [JSON.stringify(JSON_TEXT), /encoded twice/, 1],
    'escaped quotes': ['{&quot;renderView&quot;: []}', /HTML in it/, 1],
    'a login page': ['<!DOCTYPE html>\n<title>Sign in</title>', /HTML page \("Sign in"\)/, 1],
    'a PHP warning': [`Warning: Undefined $a in page.php on line 3\n${JSON_TEXT}`, /PHP error/, 1],
    'a code fence': [`\`\`\`yaml\n${YAML}\`\`\``, /code fence/, 1],
    'a list': ['- type: p', /under "renderView:"/, 1],
    'a near miss of renderView': ['data: {}\nrender_view: []', /did you mean "renderView"/, 2],
    'only a comment': ['# to do\n', /empty/, undefined],
  };
  for (const [name, [text, cause, line]] of Object.entries(REFUSED)) {
    it(`names the cause: ${name}`, async () => {
      await load(utf8(text));
      expect(errors.map(({ code, line }) => [code, line])).to.deep.equal([['parse', line]]);
      expect($('[role=alert]').textContent).to.match(cause);
    });
  }

  it('suggests src for inline text that a CMS rewrote', async () => {
    await mountHtml(`<reactive-json-root><script type="text/yaml">
      <p>renderView:<br>
      &#8211; type: p</p></script></reactive-json-root>`);
    expect(codes()).to.deep.equal(['parse']);
    expect($('[role=alert]').textContent).to.match(/HTML in it.*"src"/);
  });
});
