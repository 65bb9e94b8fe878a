import { Owner, Signal, type Cleanup, type Runtime, type Scope } from '../../store/index.ts';

/** The `lang` nearest to a view: in its document, else around its root. The calling effect follows it. */
export function languageOf({ inherited, runtime }: Scope): string {
  const written = inherited.lang?.();
  return typeof written === 'string' ? written : pageLanguage(runtime).get();
}

const pageLanguages = new WeakMap<Runtime, Signal<string>>();

function pageLanguage(runtime: Runtime): Signal<string> {
  const known = pageLanguages.get(runtime);
  if (known) return known;
  const { element } = runtime.host;
  const language = new Signal(nearestLanguage(element));
  pageLanguages.set(runtime, language);
  runtime.whileConnected(new Owner(runtime.effects), () => followLanguage(element, language));
  return language;
}

/** A node and all that hold it, through shadow roots. */
function lineage(node: Node | null): Node[] {
  const nodes: Node[] = [];
  for (; node; node = node instanceof ShadowRoot ? node.host : node.parentNode) nodes.push(node);
  return nodes;
}

function nearestLanguage(element: Element): string {
  const nearest = lineage(element).find(
    (node): node is Element => (node as Partial<Element>).hasAttribute?.('lang') ?? false,
  );
  return nearest?.getAttribute('lang') ?? '';
}

/** The children of the ancestors are observed too, because the root may be moved under another `lang`. */
function followLanguage(element: Element, language: Signal<string>): Cleanup {
  const look = (): void => {
    language.set(nearestLanguage(element));
    observer.disconnect();
    for (const node of lineage(element))
      observer.observe(node, { attributeFilter: ['lang'], childList: node !== element });
  };
  const observer = new MutationObserver(look);
  look();
  return () => observer.disconnect();
}
