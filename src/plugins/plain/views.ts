import { isContainer, isRecord, toPlain } from '../../base/index.ts';
import type { Source } from '../../document/index.ts';
import { Signal, type Scope } from '../../store/index.ts';
import { isReference } from '../../values/index.ts';
import {
  Blueprint,
  compilerOf,
  loadCode,
  missingCode,
  showBefore,
  toText,
  type LitHost,
  type Placement,
  type View,
} from '../../view/index.ts';
import type { Bridge } from './bridge.ts';
import { Written } from './written.ts';

export type Directives = Pick<LitHost, 'view' | 'spread'>;

const compiled = new WeakMap<Source, unknown>();

/** Nothing says which properties of a plugin are views, so each is compiled when first asked for. */
export function compileOnce<T>(source: Source, { runtime }: Scope, compile: () => T): T {
  if (!compiled.has(source)) {
    compiled.set(source, compile());
    runtime.waitFor(compilerOf(source).settled());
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
      const compiler = compilerOf(source);
      const compile = (): View => {
        const view = compiler.view(source, position);
        compiler.templates.compileWaiting();
        return view;
      };
      if (missingCode(source.value, source.plugins).length === 0) return compile();
      // A view that the plugin wrote itself may need code that the document did not.
      const ready = new Signal<View | undefined>(undefined);
      const loaded = loadCode(source.value, source.plugins).then(() => ready.set(compile()));
      scope.runtime.waitFor(loaded.then(() => compiler.settled()));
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
