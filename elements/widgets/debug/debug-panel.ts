import { html, nothing, render, type TemplateResult } from 'lit';
import type { Diagnostic } from '../../../src/diagnostics/index.ts';
import { Owner, type Cleanup, type Runtime, type Signal } from '../../../src/store/index.ts';
import { LOOSE, useStyles, whileInTree } from '../../../src/view/index.ts';
import { asJson, shortened } from './describe.ts';
import { RULES } from './rules.ts';
import { reportWarnings } from './warnings.ts';

/** Shows a root's data and diagnostics under its view, until the result is called. */
export function showDebugPanel(runtime: Runtime, diagnostics: Signal<readonly Diagnostic[]>): Cleanup {
  const root = runtime.host.element;
  const owner = new Owner(runtime.effects);
  const panel = Object.assign(document.createElement('details'), { className: 'rj-debug', open: true });
  panel.toggleAttribute(LOOSE, true);
  // The view may come after the panel did.
  const keepLast = (): void => void (root.lastChild === panel || root.append(panel));
  root.addEventListener('rj-ready', keepLast);
  whileInTree(runtime, owner, () => void useStyles(RULES, root));
  owner.watch(() => diagnostics.get(), keepLast);
  // A morph of the page takes it away with the view.
  owner.watch(
    () => [runtime.followStructure()],
    () => void (panel.parentNode || keepLast()),
  );
  owner.watch(() => {
    const problems = diagnostics.get();
    const count = problems.length === 1 ? '1 problem' : `${problems.length || 'no'} problems`;
    const template = html`<summary>Debug: ${count}</summary>
      ${problems.length > 0 ? html`<ul>${problems.map(renderProblem)}</ul>` : nothing}
      <pre tabindex="0" role="group" aria-label="Data">${shortened(asJson(runtime.store.root.get()))}</pre>`;
    render(template, panel);
  });
  const stopWarning = reportWarnings(runtime);
  return () => {
    stopWarning();
    owner.dispose();
    root.removeEventListener('rj-ready', keepLast);
    panel.remove();
  };
}

const renderProblem = ({ code, message }: Diagnostic): TemplateResult => html`<li><b>${code}</b> ${message}</li>`;
