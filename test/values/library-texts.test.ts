import { chartjsPlugin } from '../../elements/plugins/chartjs/index.ts';
import { docsPlugin } from '../../elements/plugins/docs/index.ts';
import { item, row } from '../elements/widgets/tree-page.ts';
import { endpoint } from '../support/endpoint.ts';
import { $, $$, click, expect, mount, press, texts, type, until, write } from '../support/page.ts';

let api;
beforeEach(() => void (api = endpoint()));

/** Shows views in German, with these messages under `rj.`. */
function inGerman(messages, renderView, data = {}, properties = {}) {
  const de = Object.fromEntries(Object.entries(messages).map(([key, text]) => [`rj.${key}`, text]));
  return mount({ translations: { en: {}, de }, renderView, data }, { lang: 'de', ...properties });
}

const labels = (selector) => $$(selector).flatMap((element) => element.getAttribute('aria-label') ?? []);
const button = (reaction) => ({ type: 'button', content: 'Los', actions: [{ on: 'click', ...reaction }] });

describe("The library's own texts are translated", () => {
  it('in the question of a reaction, by the language of the node that asks', async () => {
    const root = await inGerman(
      { confirm: 'Sicher?', cancel: 'Abbrechen', ok: 'Ja' },
      { ...button({ what: 'setData', path: '~~.done', value: true, confirm: true }), attributes: { lang: 'de' } },
      {},
      { lang: 'en' },
    );
    await click('button');
    await until(() => texts('dialog .modal-body, dialog button'), ['Sicher?', 'Abbrechen', 'Ja']);
    expect($('dialog').matches(':lang(de)')).to.equal(true);
    await click('dialog .btn-primary');
    await until(() => root.data.done);
  });

  it('in a toast', async () => {
    await inGerman({ close: 'Zu', saved: 'Fertig' }, button({ what: 'showToast', message: { $t: 'rj.saved' } }));
    await click('button');
    await until(() => [texts('.toast-body'), labels('.toast button')], [['Fertig'], ['Zu']]);
    await click('.toast button');
  });

  it('in an open Modal and an alert, unless the node sets its own', async () => {
    const alert = (more) => ({ type: 'BsAlert', attributes: { dismissible: true, ...more } });
    const root = await inGerman(
      { dialog: 'Fenster', close: 'Zu', closeAlert: 'Hinweis weg' },
      { type: 'Modal', closeButton: true, body: [alert(), alert({ closeLabel: 'Own' })] },
    );
    await until(() => labels('dialog, button'), ['Fenster', 'Zu', 'Hinweis weg', 'Own']);
    root.lang = 'en';
    await until(() => labels('dialog, button'), ['Dialog', 'Close', 'Close alert', 'Own']);
  });

  it('in an AutocompleteField', async () => {
    await api.always({ body: [{ value: 1, label: 'Erle' }] });
    const field = (more) => ({ type: 'AutocompleteField', src: api.url, minChars: 1, debounce: 0, ...more });
    const root = await inGerman(
      { search: 'Suche', suggestions: 'Vorschläge', remove: 'Weg', clear: 'Leeren' },
      [field({ dataLocation: '~~.many', multiple: true }), field({ dataLocation: '~~.one' })],
      { many: [2], one: 2 },
    );
    await type('input', 'e');
    await until(() => labels('*'), ['Weg', 'Suche', 'Vorschläge', 'Leeren']);
    root.lang = 'en';
    await until(() => labels('*'), ['Remove', 'Search', 'Suggestions', 'Clear']);
  });

  it('in a FolderSortableTree, and in what it announces', async () => {
    const root = await inGerman(
      {
        collapse: 'Zu',
        expand: 'Auf',
        pickedUp: 'Gefasst.',
        notMoved: 'Bleibt.',
        moved: '{name} verschoben. {place}',
        positionAtTop: 'Oben an Stelle {position}.',
        positionIn: 'Stelle {position} in {parent}.',
        lastIn: 'Zuletzt in {parent}.',
      },
      { type: 'FolderSortableTree', dataLocation: '~~.tree', itemTemplate: '~.name' },
      { tree: [item('a', [item('b')]), item('c', [item('d')], { collapsed: true }), item('e')] },
    );
    await until(() => labels('button'), ['Zu', 'Auf']);
    row('e').focus();
    for (const [key, announced] of [
      ['Space', 'Gefasst.'],
      ['ArrowRight', 'Zuletzt in c.'],
      ['Escape', 'Bleibt.'],
      ['Space', 'Gefasst.'],
      ['ArrowUp', 'Oben an Stelle 2.'],
      ['ArrowRight', 'Stelle 2 in a.'],
      ['Space', 'e verschoben. Stelle 2 in a.'],
    ]) {
      await press(key);
      await until(() => $('.rj-tree-status').textContent, announced);
    }
    root.lang = 'en';
    await until(() => labels('button'), ['Collapse', 'Expand']);
  });

  describe('in the status of a DataSync', () => {
    const MESSAGES = { syncing: 'Speichert…', saved: 'Gespeichert', notSaved: 'Verloren: {reason}.' };

    async function edit(record, more, messages = MESSAGES) {
      const sync = { type: 'DataSync', path: '~~.note', mode: 'immediate', ...more };
      const root = await inGerman(messages, [sync, { type: 'p', content: '~~.note.status.message' }], { note: record });
      await write(root, 'note.data.text', 'a');
    }

    for (const [name, messages, seen] of [
      ['as it saves', undefined, ['Speichert…', 'Gespeichert']],
      ['but for a message that the node sets', { syncing: 'Own' }, ['Own', 'Gespeichert']],
    ]) {
      it(name, async () => {
        await edit({ submission_url: api.url, data: {} }, { messages });
        const request = await api.next();
        expect(texts('p')).to.deep.equal([seen[0]]);
        await request.reply({});
        await until(() => texts('p'), [seen[1]]);
      });
    }

    it('that has nowhere to save', async () => {
      await edit({ data: {} }, {}, { ...MESSAGES, requestFailed: 'Ein Fehler.' });
      await until(() => texts('p'), ['Verloren: Ein Fehler.']);
    });
  });

  it('in the plugins that come with it', async () => {
    const chart = (label) => ({ type: 'BarChart', data: { datasets: [{ label, data: [1] }] } });
    const root = await inGerman(
      { chart: 'Diagramm', chartOf: 'Diagramm: {labels}', format: 'Schreibweise' },
      [chart(), chart('Erbsen'), { type: 'TabbedSerializer', yamlSerializedContent: 'a: 1' }],
      {},
      { plugins: [chartjsPlugin, docsPlugin] },
    );
    await until(() => labels('canvas, [role=tablist]'), ['Diagramm', 'Diagramm: Erbsen', 'Schreibweise']);
    root.lang = 'en';
    await until(() => labels('canvas, [role=tablist]'), ['Chart', 'Chart: Erbsen', 'Format']);
  });
});
