import * as documents from '../documents.mjs';
import { showRjBuild as show } from '../page.mjs';

await import(`${location.origin}/dist/reactive-json.js`);

export default {
  table: (host, data) => show(host, documents.table(data)),
  form: (host, values) => show(host, documents.form(values)),
  filter: (host, rows) => show(host, documents.filter(rows)),
  yaml: show,
};
