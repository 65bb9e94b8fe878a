import { $, $$, addRoot, click, codes, errors, expect, mount, texts, until, write } from '../support/page.ts';

const labels = (selector) => $$(selector).map((element) => element.getAttribute('aria-label'));

describe('translations', () => {
  it('follow the nearest lang, and fall back on a wider language, the first one and the key', async () => {
    const root = await mount(
      `
    translations:
      en: { a: A, b: B, c: C, n: "{n, plural, one {# day} other {# days}}" }
      fr: { a: fr-A, b: fr-B, n: "{n, plural, one {# jour} other {# jours}}" }
      fr_CA: { a: ca-A }
    renderView:
      - { type: p, content: [{ $t: a }, " ", { $t: b }, " ", { $t: ~~.key }, " ", { $t: d }] }
      - { type: p, attributes: { title: { $t: a } }, content: { $expr: "t('n', { n: ~~.n })" } }
      - { type: p, attributes: { lang: en }, content: { $t: n, n: ~~.n } }
    data: { key: c, n: 0 }`,
      { lang: 'de' },
    );
    expect(texts('p')).to.deep.equal(['A B C d', '0 days', '0 days']);
    root.lang = 'FR-ca';
    await until(() => texts('p'), ['ca-A fr-B C d', '0 jour', '0 days']);
    await write(root, 'n', '2');
    expect([texts('p')[1], $('[title]').title, codes()]).to.deep.equal(['2 jours', 'ca-A', []]);
  });

  it('take values that are missing, are markup, or are dates as text', async () => {
    await mount(`
    translations:
      en_US:
        all: "<i>{a}</i>|{n, number}|{n, plural, one {# cat} other {# cats}}|{s, select, x {X} other {O}}|{d, date, long}"
    renderView:
      - { type: p, content: { $t: all } }
      - { type: p, content: { $t: all, a: "<b>{n}</b>", n: 1200, s: constructor, d: "2031-03-01" } }`);
    expect([texts('p'), codes()]).to.deep.equal([
      ['<i></i>|| cats|O|', '<i><b>{n}</b></i>|1,200|1,200 cats|O|March 1, 2031'],
      [],
    ]);
  });

  it('report a broken message at its line, and show its key', async () => {
    addRoot({ rjBuild: 'renderView: { type: p, content: { $t: bad } }\ntranslations:\n  en:\n    bad: "{oops"' });
    await until(() => [texts('p'), errors.map(({ code, line }) => [code, line])], [['bad'], [['bad-value', 4]]]);
  });

  it('leave $t alone in a document that has none', async () => {
    await mount(`{ translations: { en: text }, renderView: { type: p, content: { $t: plain } } }`);
    expect([texts('p'), codes()]).to.deep.equal([['plain'], []]);
  });

  it('stand in defaults, parameters and labels', async () => {
    await mount(`
    translations: { en: { a: "A{x}", b: B } }
    typeDefaults: { p: { content: { $t: a, x: 1 } } }
    templates: { card: { type: p, content: ~.title }, base: { type: p, content: { $t: a, x: 2 } } }
    renderView:
      - { type: p }
      - { type: p, content: { $t: a } }
      - { load: card, with: { title: { $t: b } } }
      - { load: base, content: { $t: a } }
      - { type: SelectField, dataLocation: ~~.s, label: { $t: b }, options: [{ label: { $t: a }, value: 1 }] }`);
    expect([texts('p, label, option'), codes()]).to.deep.equal([['A1', 'A', 'B', 'A', 'B', 'A'], []]);
  });

  it("replace the library's texts, and follow the language there too", async () => {
    const root = await mount(
      `
    translations:
      en: {}
      de: { rj.add: Neu, rj.remove: Weg, rj.row: "Zeile {number}", rj.selectRow: "Nimm {name}", rj.next: Weiter, rj.pagination: Seiten, rj.noOptions: Nichts }
    renderView:
      - { type: Repeater, dataLocation: ~~.rows, content: ~.id }
      - { type: DataTable, content: ~~.rows, pageSize: 1, selectionPath: ~~.chosen, columns: [{ field: id }] }
      - { type: SelectField, dataLocation: ~~.s, options: [] }
    data: { rows: [{ id: a }, { id: b }] }`,
      { lang: 'en' },
    );
    const seen = () =>
      [
        ...labels('.rj-repeater-row, tbody input, nav'),
        ...texts('.rj-repeater-remove, .rj-repeater-add, nav button:last-of-type, option'),
      ].join();
    await until(seen, 'Row 1,Row 2,Select a,Pagination,Remove,Remove,Add,Next,No options available');
    root.lang = 'de';
    await until(seen, 'Zeile 1,Zeile 2,Nimm a,Seiten,Weg,Weg,Neu,Weiter,Nichts');
    await click('.rj-repeater-remove');
    await until(() => labels('.rj-repeater-row'), ['Zeile 1']);
  });

  it("replace the browser's validation messages", async () => {
    const root = await mount(
      `
    translations:
      en: { rj.required: Needed., rj.min: "From {min}." }
      de: { rj.required: Fehlt. }
    renderView:
      type: form
      content:
        - { type: TextField, dataLocation: ~~.a, inputAttributes: { required: true } }
        - { type: NumberField, dataLocation: ~~.b, inputAttributes: { min: 3 } }
        - { type: button, content: Go }
    data: { b: 1 }`,
      { lang: 'en' },
    );
    await click('button');
    await until(() => texts('.rj-field-error'), ['Needed.', 'From 3.']);
    root.lang = 'de';
    await until(() => texts('.rj-field-error'), ['Fehlt.', 'From 3.']);
  });

  it('word a failed request and a failed save', async () => {
    const root = await mount(`
    translations: { de: { rj.requestStatus: "Fehler {status}.", rj.notSaved: "Nicht gespeichert: {reason}." } }
    renderView:
      - { type: DataSource, src: /no-such-file.json, path: ~~.got, statusPath: ~~.status }
      - { type: DataSync, path: ~~.record, mode: immediate }
      - { type: p, content: ~~.status.error }
      - { type: p, content: ~~.record.status.message }
    data: { record: { submission_url: /no-such-file.json, data: { a: 1 } } }`);
    await write(root, 'record.data.a', 2);
    await until(() => texts('p'), ['Fehler 404.', 'Nicht gespeichert: Fehler 404.']);
  });
});
