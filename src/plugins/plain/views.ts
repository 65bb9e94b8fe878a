import type { Source } from '../../document/source.ts';
import { lazy, settled, type Lazy } from '../../lazy.ts';
import { isContainer, isRecord } from '../../store/data.ts';
import { toPlain } from '../../store/plain.ts';
import type { Scope } from '../../store/scope.ts';
import { isReference } from '../../values/reference.ts';
import { Blueprint } from '../../view/blueprint.ts';
import type { LitHost } from '../../view/lit-host.ts';
import { toText } from '../../view/text.ts';
import { showBefore, type View } from '../../view/view.ts';
import type { Bridge } from '../bridge.ts';
import type { Placement } from '../definitions.ts';
import { Written } from '../written.ts';

export type Directives = Pick<LitHost, 'view' | 'spread'>;

const compiled = new WeakMap<Source, unknown>();

const lacks = (all: Set<Lazy<unknown>>): boolean => [...all].some((code) => !code.value);

/** Nothing says which properties of a plugin are views, so each is compiled when first asked for. */
export function compileOnce<T>(source: Source, { runtime }: Scope, compile: () => T): T {
  if (!compiled.has(source)) {
    const { needed, wanted } = source.compiler;
    compiled.set(source, compile());
    if (lacks(needed) || lacks(wanted)) runtime.waitFor(settled(needed).then(() => settled(wanted)));
  }
  return compiled.get(source) as T;
}

/** The views inside one element of a plugin: parts of its node, and views that the plugin wrote itself. */
export class Views {
  readonly #placement: Placement;
  readonly #lit: Directives;
  /** The plugin's own, by their text: it writes them anew for each render, and an equal one should keep its DOM. */
  #own = new Map<string, Source>();
  #lastOwn = this.#own;

  constructor(placement: Placement, lit: Directives) {
    this.#placement = placement;
    this.#lit = lit;
  }

  startRender(): void {
    this.#lastOwn = this.#own;
    this.#own = new Map();
  }

  show(content: unknown, bridge: Bridge, location?: string): unknown {
    const { scope, source: node } = this.#placement;
    const isData = bridge.isText(content);
    const written = isData ? undefined : Written.of(node).find(content);
    if (!written && Array.isArray(content)) return content.map((item) => this.show(item, bridge, location));
    if (!written && (isData || !(isRecord(content) || isReference(content)))) return toText(content, node);
    const source = written?.source ?? this.#ownView(content, bridge);
    const cell = location === undefined ? undefined : bridge.locate(location);
    return this.#lit.view(
      source && this.#compile(source),
      scope.enter(cell ?? scope.own.at(written?.keys ?? []), cell, 1),
    );
  }

  #compile(source: Source): View {
    const { scope, position } = this.#placement;
    return compileOnce(source, scope, () => {
      const { compiler } = source;
      const view = compiler.view(source, position);
      compiler.templates.compileWaiting();
      if (!lacks(compiler.needed)) return view;
      // Like the document's first render, it waits for the code that its first event needs.
      const ready = lazy(() => settled(compiler.needed).then(() => view));
      scope.runtime.waitFor(ready.load());
      const later = new Blueprint();
      later.slot(later.start(position), (anchor, block) => showBefore(() => ready.get(), block.scope, anchor, block));
      return later;
    });
  }

  #ownView(content: unknown, bridge: Bridge): Source | undefined {
    const { source: node } = this.#placement;
    const view = toPlain(content);
    const holdsData = (value: unknown): boolean =>
      bridge.isText(value) || (isContainer(value) && Object.values(value).some(holdsData));
    if (holdsData(content)) {
      node.report(
        'unsafe',
        'A plugin put data in a view, where it could be read as a reference. It should put the reference there.',
      );
      return undefined;
    }
    const text = JSON.stringify(view);
    const source = this.#own.get(text) ?? this.#lastOwn.get(text) ?? node.standIn(view);
    this.#own.set(text, source);
    return source;
  }
}
