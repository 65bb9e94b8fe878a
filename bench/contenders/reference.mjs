import { coreElementComponents, ReactiveJsonRoot } from '@ea-lab/reactive-json';
import { coreComponentsPlugin } from '@ea-lab/reactive-json/dist/coreComponentsPlugin.js';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import * as documents from '../documents.mjs';

// This release's core plugin comes without its elements.
coreComponentsPlugin.element = coreElementComponents;

const show = (host, rjBuild) =>
  createRoot(host).render(createElement(ReactiveJsonRoot, { maybeRawAppRjBuild: rjBuild }));

export default {
  table: (host, data) => show(host, documents.table(data)),
  // This release has no fields.
  form: (host, values) => show(host, documents.form(values, documents.labelledInput)),
  filter: (host, rows) => show(host, documents.filter(rows)),
  yaml: show,
};
