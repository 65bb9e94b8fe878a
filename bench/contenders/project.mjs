import * as documents from '../documents.mjs';

await import(`${location.origin}/dist/reactive-json.js`);

const show = (host, rjBuild) => host.append(Object.assign(document.createElement('reactive-json-root'), { rjBuild }));

export default {
  table: (host, data) => show(host, documents.table(data)),
  form: (host, values) => show(host, documents.form(values)),
  filter: (host, rows) => show(host, documents.filter(rows)),
  yaml: show,
};
