import type { Signal } from '@lit-labs/signals';
import { html, nothing, render, type TemplateResult } from 'lit';
import type { Diagnostic } from '../../../src/document/reporter.ts';
import type { Runtime } from '../../../src/runtime.ts';
import type { Cleanup } from '../../../src/store/effect.ts';
import { Owner } from '../../../src/store/owner.ts';
import { useStyles } from '../../../src/view/sheets.ts';
import { asJson, shortened } from './describe.ts';
import { RULES } from './rules.ts';

/** Shows a root's data and diagnostics under its view, until the result is called. */
export function showDebugPanel(runtime: Runtime, diagnostics: Signal.State<readonly Diagnostic[]>): Cleanup {
  const root = runtime.host.element;
  const owner = new Owner(runtime.effects);
  const panel = Object.assign(document.createElement('details'), { className: 'rj-debug', open: true });
  // The view may come after the panel did.
  const keepLast = (): void => void (root.lastChild === panel || root.append(panel));
  root.addEventListener('rj-ready', keepLast);
  runtime.whileConnected(owner, () => void useStyles(RULES, root));
  owner.watch(() => diagnostics.get(), keepLast);
  owner.watch(() => {
    const problems = diagnostics.get();
    const count = problems.length === 1 ? '1 problem' : `${problems.length || 'no'} problems`;
    const template = html`<summary>Debug: ${count}</summary>
      ${problems.length > 0 ? html`<ul>${problems.map(renderProblem)}</ul>` : nothing}
      <pre tabindex="0" role="group" aria-label="Data">${shortened(asJson(runtime.store.root.get()))}</pre>`;
    render(template, panel);
  });
  return () => {
    owner.dispose();
    root.removeEventListener('rj-ready', keepLast);
    panel.remove();
  };
}

const renderProblem = ({ code, message }: Diagnostic): TemplateResult => html`<li><b>${code}</b> ${message}</li>`;
