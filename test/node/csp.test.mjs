import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { loadDefinitions } from '../../scripts/definitions.mjs';
import { serve, until, visit } from './support/site.mjs';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html dompurify";

const DOCUMENT = `
additionalDataSource:
  - { src: /rows.json, blocking: true, dataMapping: { simpleMapping: { stringMap: { ~~.rows: { value: rows } } } } }
data: { open: false, note: { submission_url: /saved.json, data: {} }, tree: [{ id: 1, value: { name: Leaf } }] }
renderView:
  - { type: style, content: "h1 { padding-top: 3px }" }
  - { type: p, attributes: { id: map, style: { paddingTop: 4 } }, content: { $expr: "sum(~~.rows, r => r.n)" } }
  - { type: p, attributes: { id: text, style: "padding-top: 5px" }, actions: [{ what: tooltip, content: Tip }], content: Hover }
  - { type: Markdown, content: "# Title\\n\\n<p id=marked style='padding-top: 6px'>x</p><style>p {}</style>\\n\\n| a |\\n| -: |\\n| 1 |" }
  - { type: PreformattedMarkup, content: "<b style='color: red'>bold</b>" }
  - { type: svg, content: { type: circle, attributes: { r: 1, style: { fill: red } } } }
  - type: DataFilter
    content:
      - { type: Switch, content: ~~.rows, singleOption: row, paginated: true, paginationProps: { pageMaxItemCount: 1 }, after: { type: PageControls } }
  - type: Phantom
    content: [{ type: Count, jsonPathPattern: "$.rows[?(@.n > 1)]" }, { type: Join, content: [1] }, { type: FormatNumeral, content: 1 }]
  - { type: Input, label: Name, dataLocation: ~~.note.data.name, errors: [{ when: ~~.note.data.name, is: x, message: Too short }] }
  - { type: TextAreaField, label: Notes, actions: [{ what: visuallyHide }] }
  - { type: SelectField, options: [a] }
  - { type: CheckBoxField, options: [{ label: Agree, value: true }] }
  - { type: LabelFromValue, options: [a] }
  - { type: AutocompleteField, src: /found.json, minChars: 1, debounce: 1, placeholder: Search }
  - { type: DataSync, path: ~~.note, mode: immediate }
  - { type: DelayedActions, interval: 1, once: true, delayedActions: [{ what: setData, path: ~~.late, value: 1 }] }
  - { type: Tabs, tabs: [{ attributes: { eventKey: a, title: First }, content: { type: BsAlert, content: Alert } }] }
  - { type: BsAccordion, content: [{ type: AccordionItem, header: Head, body: { type: BsBadge, content: New } }] }
  - { type: BsButton, content: More, actions: [{ what: popover, header: Head, body: Popped }] }
  - { type: FolderSortableTree, dataLocation: ~~.tree, itemTemplate: [{ type: SortableTreeItemCollapseButton }, ~.name] }
  - { type: VariablesDebug }
  - { type: ReactiveJsonSubroot, rjOptions: { rjBuild: "renderView: [{ type: i, content: Nested }]" } }
  - { type: button, content: Open, actions: [{ what: setData, on: click, path: ~~.open, value: true }] }
  - { type: Modal, showBoolPath: ~~.open, headerTitle: Dialog, closeButton: true, body: Inside }
  - { load: framed, with: { word: Framed }, fill: { end: { type: i, content: { $t: filled } } } }
  - { type: UrlSync, params: { q: ~~.query } }
  - { type: DataSource, src: /found.json, path: ~~.found }
  - { type: DataTable, content: ~~.rows, pageSize: 1, columns: [{ label: Amount, field: n, sortable: true }] }
  - type: DataForm
    dataLocation: ~~.plan
    content:
      - { type: Draft, key: plan }
      - { type: SchemaFields, schema: { properties: { crop: { title: Crop, type: string, minLength: 3 } } } }
      - { type: Steps, steps: [{ title: Beds, content: { type: Repeater, dataLocation: ~.beds, content: Bed } }] }
  - { type: dvi }
templates: { framed: [{ type: i, content: ~.word }, { type: Outlet, name: end }] }
translations: { en: { filled: Filled } }`;

const PLUGINS = `
renderView:
  - { type: SyntaxHighlighter, language: javascript, content: "const a = 1;" }
  - { type: RjBuildDescriber, title: Example, toDescribe: { renderView: [{ type: i, content: Running }] } }
  - { type: BarChart, data: { labels: [a], datasets: [{ data: [1] }] } }`;

const WATCH = `window.violations = [];
addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective + ' ' + event.sample));`;

async function open(t, script, text) {
  const files = {
    '/index.html': `<!doctype html><script src="/watch.js"></script>${script}<reactive-json-root debug src="/app.yaml">`,
    '/watch.js': WATCH,
    '/plugins.js': `import { registerPlugins } from '/dist/reactive-json.js';
      import { docsPlugin } from '/dist/plugins/docs.js';
      import { chartjsPlugin } from '/dist/plugins/chartjs.js';
      registerPlugins(docsPlugin, chartjsPlugin);`,
    '/app.yaml': text,
    '/rows.json': '{ "rows": [{ "n": 1 }, { "n": 2 }] }',
    '/found.json': '[{ "value": 1, "label": "Found it" }]',
    '/saved.json': '',
  };
  const before = (_path, _request, response) => response.setHeader('content-security-policy', POLICY);
  return visit(t, await serve(t, { files, before }));
}

describe(`under ${POLICY}`, () => {
  it('the test document has every built-in element', async () => {
    const { element } = await loadDefinitions();
    const missing = Object.keys(element).filter(
      (name) => !element[name].becomes && !DOCUMENT.includes(`type: ${name}`),
    );
    assert.deepEqual(missing, []);
  });

  const SCRIPTS = {
    module: '<script type="module" src="/dist/reactive-json.js"></script>',
    classic: '<script src="/dist/reactive-json.classic.js"></script>',
  };
  for (const [name, script] of Object.entries(SCRIPTS)) {
    it(`all of it works, with no violation, from the ${name} script`, async (t) => {
      const page = await open(t, script, DOCUMENT);
      const sees = (text) => page.getByText(text, { exact: true }).first().waitFor();
      const padding = (selector) => page.locator(selector).evaluate((node) => getComputedStyle(node).paddingTop);
      await until(() => Promise.all(['h1', '#map', '#text', '#marked'].map(padding)), ['3px', '4px', '5px', '6px']);
      for (const text of ['3', 'bold', 'Alert', 'Leaf', 'Nested', 'Framed', 'Filled', 'Amount', 'Crop'])
        await sees(text);
      await page.getByLabel('Name').fill('x');
      await page.getByPlaceholder('Search').fill('f');
      await sees('Too short');
      await page.getByRole('option', { name: 'Found it' }).click();
      await page.locator('#text').hover({ position: { x: 5, y: 10 } });
      await sees('Tip');
      await page.getByRole('button', { name: 'More' }).click();
      await sees('Popped');
      await page.keyboard.press('Escape');
      await page.getByRole('button', { name: 'Open' }).click();
      await sees('Inside');
      assert.deepEqual(await page.evaluate('violations'), []);
      assert.equal(page.problems.length, 1, page.problems.join('\n'));
      assert.match(page.problems[0], /did you mean "div"\? \(line \d+/);
    });
  }

  it('the docs and chart plugins work, with no violation', async (t) => {
    const page = await open(t, '<script type="module" src="/plugins.js"></script>', PLUGINS);
    await page.locator('i', { hasText: 'Running' }).waitFor();
    await page.locator('.hljs-keyword').first().waitFor();
    const painted = (canvas) =>
      canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
    await until(() => page.locator('canvas').evaluate(painted));
    assert.deepEqual([await page.evaluate('violations'), page.problems], [[], []]);
  });
});
