// What a TypeScript user writes. It is compiled against the installed package, and never run.
import { html, mergeComponentCollections, registerPlugins, RjElement } from 'reactive-json-elements';
import type { Diagnostic, PluginCollection, ReactiveJsonRoot, RjBuild } from 'reactive-json-elements';
import { chartjsPlugin } from 'reactive-json-elements/plugins/chartjs';
import { docsPlugin } from 'reactive-json-elements/plugins/docs';
import { renderToString } from 'reactive-json-elements/server';

const rjBuild: RjBuild<{ count: number }> = {
  renderView: [{ type: 'button', content: '~~.count', actions: [{ what: 'setData', on: 'click', path: '~~.count' }] }],
  data: { count: 0 },
};

// @ts-expect-error An action needs its `what`.
export const faulty: RjBuild = { renderView: { type: 'p', actions: [{ on: 'click' }] } };

class Badge extends RjElement {}

const plugin: PluginCollection = {
  element: { Badge, Card: ({ props, view }) => html`<section>${view(props.content)}</section>` },
  reaction: { reset: ({ globalDataContext }) => globalDataContext.setData({}) },
};
registerPlugins(mergeComponentCollections([plugin, docsPlugin, chartjsPlugin]));

export const markup: Promise<string> = renderToString(rjBuild, { data: { count: 1 }, lang: 'fr', plugins: plugin });

const root: ReactiveJsonRoot = document.createElement('reactive-json-root');
root.rjBuild = rjBuild;
root.plugins = [plugin, docsPlugin];
root.addEventListener('rj-change', ({ detail }) => detail.paths.join());
document.addEventListener('rj-error', ({ detail }): Diagnostic => detail);
document.createElement('rj-input').dataLocation = '~~.count';
document.createElement('rj-select-field').options = [{ label: 'One', value: 1 }];

// @ts-expect-error The engine is not public.
void root.runtime;
