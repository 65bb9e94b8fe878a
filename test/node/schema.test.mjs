import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import Ajv from 'ajv';
import { CORE_SCHEMA, load, mergeTag } from 'js-yaml';
import { importSource, loadDefinitions } from '../../scripts/definitions.mjs';
import { DIST, PROJECT, run } from './support/site.mjs';

const read = (...path) => readFileSync(join(...path), 'utf8');
const schema = JSON.parse(read(DIST, 'rjbuild.schema.json'));

function validator(source) {
  const ajv = new Ajv({ strictTypes: false });
  const validate = ajv.compile(source);
  return (text) =>
    validate(load(text, { schema: CORE_SCHEMA.withTags(mergeTag) })) ? undefined : validate.errors[0].instancePath;
}

/** The path of the first fault in a document. */
const faultIn = validator(schema);

describe('the schema', () => {
  it('accepts the examples of the demo, given their plugins', async () => {
    const printed = await run(process.execPath, [join(DIST, 'cli.js'), 'schema', '--known', 'Rating']);
    const faultWithPlugin = validator(JSON.parse(printed));
    const folder = join(PROJECT, 'demo/pages/examples');
    const names = readdirSync(folder).filter((name) => name.endsWith('.yaml'));
    assert.ok(names.length > 0);
    for (const name of names) assert.equal(faultWithPlugin(read(folder, name)), undefined, name);
    assert.match(faultIn(read(folder, 'plugin.yaml')), /type$/);
  });

  it('accepts every form that a value may take', () => {
    const fault = faultIn(`
templates: { row: [text, 1, null, { $expr: ~ }], base: { type: Join }, nothing: }
additionalDataSource: { src: [/a/, { param: b, value: ~~.b }], fallbackDataSource: { src: /b } }
anchors: anything
renderView:
  tag: { type: H1, attributes: { style: { color: { $expr: "~~.c" } } }, content: { load: base, content: ~~.list } }
  custom: { type: my-element, properties: { a: 1 }, attributes: ~~.attributes, actions: { what: Hide } }
  chart: { type: BarChart, data: { datasets: [{ type: line }] } }
  field:
    type: TextAreaField
    rows: { $expr: "~~.n + 1" }
    errors: [{ when: { $expr: "~~.n > 1" }, message: Too many. }]
    actions: [{ what: setData, on: change, path: ~, value: <reactive-json:event-new-value>, when: ~~.a, isNotEmpty: }]`);
    assert.equal(fault, undefined);
  });

  const FAULTS = {
    '{ type: TextFeld }': '/type',
    '{ type: div, content: [{ type: sapn }] }': '/content/0/type',
    '{ type: p, attributes: wide }': '/attributes',
    '{ type: p, content: { $expr: [1] } }': '/content/$expr',
    '{ type: p, actions: [{ what: setdata, on: click }] }': '/actions/0/what',
    '{ type: p, actions: [{ what: printPage }] }': '/actions/0',
    '{ type: p, actions: [{ what: setData, on: click }] }': '/actions/0',
    '{ type: p, attributeTransforms: [{ what: hide }] }': '/attributeTransforms/0/what',
    '{ type: DataSync, path: ~~.a, mode: sometimes }': '/mode',
    '{ type: TextAreaField, rows: many }': '/rows',
    '{ type: TextField, errors: [{ when: ~~.a, isEmpty: true }] }': '/errors/0',
    '{ type: ReactiveJsonSubroot, rjOptions: { rjBuild: { renderView: { type: x } } } }':
      '/rjOptions/rjBuild/renderView/type',
  };
  for (const [view, path] of Object.entries(FAULTS)) {
    it(`refuses ${view}`, () => assert.equal(faultIn(`renderView: [${view}]`), `/renderView/0${path}`));
  }

  it('describes every built-in, each of its properties, and every operator', async () => {
    const text = JSON.stringify(schema);
    // A wait is a key of the format, with no definition of its own.
    const families = Object.entries(await loadDefinitions()).filter(([kind]) => kind !== 'wait');
    for (const [, family] of families) {
      for (const [name, { description, props }] of Object.entries(family)) {
        for (const each of [description, ...Object.values(props).map((prop) => prop.description)]) {
          assert.ok(each && text.includes(JSON.stringify(each)), `${name}: ${each}`);
        }
      }
    }
    const { OPERATORS } = await importSource(`export { OPERATORS } from './src/values/operators.ts';`);
    for (const name in OPERATORS) assert.ok(schema.definitions.condition.properties[name]?.description, name);
  });
});
