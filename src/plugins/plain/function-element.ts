import { nothing, render, type RootPart } from 'lit';
import { LitHost, type Placement } from '../../view/index.ts';
import type { Plain } from '../adapters.ts';
import { callPlugin, toRenderable } from '../call-plugin.ts';
import { elementContexts } from './element-context.ts';

/** Shows what a function returns, with no element around it, and calls it again when the data that it read changes. */
export function mountElement(plugin: Plain, placement: Placement): void {
  const { anchor, owner, scope, source } = placement;
  if (plugin.call.prototype instanceof HTMLElement) {
    return source.report(
      'plugin',
      `The class of the plugin "${plugin.name}" must extend RjElement. Any other custom element needs no plugin: write its tag as the "type".`,
    );
  }
  const lit = new LitHost(placement);
  const nextContext = elementContexts(placement, lit);
  const start = new Comment();
  anchor.before(start);
  let part: RootPart | undefined;
  const show = (content: unknown): RootPart =>
    render(content, anchor.parentNode as HTMLElement, { renderBefore: anchor });

  owner.watch(() => {
    const first = start.nextElementSibling;
    part =
      source.attempt(() => show(toRenderable(callPlugin(plugin, nextContext(), source), plugin.name))) ?? show(nothing);
    lit.sweep(anchor);
    // The node's actions are on its first element, and must follow when that is replaced.
    if (start.nextElementSibling !== first) scope.runtime.restructured();
  });
  owner.onDispose(() => part?.setConnected(false));
}
