import { ReactiveJsonRoot } from './reactive-json-root.ts';

export { html } from 'lit';
export { registerPlugins } from '../src/plugins/registered.ts';
export { mergeCollections as mergeComponentCollections } from '../src/plugins/registry.ts';
export { RjElement } from '../src/view/rj-element.ts';

if (!customElements.get('reactive-json-root')) customElements.define('reactive-json-root', ReactiveJsonRoot);
