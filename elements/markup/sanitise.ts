import DOMPurify, { type Config } from 'dompurify';
import { LIMITS, RjError } from '../../src/base/index.ts';
import { attributeRefusal, isRefusedTag } from '../../src/view/index.ts';

/** These reach beyond the text that they stand in, and so does any custom element. */
const OUT_OF_BOUNDS_TAGS = /^(style|link|meta|title|template|slot|html|head|body)$|-/;
const OUT_OF_BOUNDS_ATTRIBUTES = ['style', 'is', 'slot', 'form', 'autofocus', 'popover', 'popovertarget', 'commandfor'];
const PARKED_STYLE = 'data-rj-style';

/**
 * Under a strict content security policy, even parsing a style is reported as a violation. So styles go by other names
 * until they are dropped or set through the CSSOM. Safety does not rest on this: DOMPurify removes any that it misses.
 */
const parkStyles = (markup: string): string =>
  markup
    .replace(/<(\/?)style(?=[\s/>])/gi, '<$1noembed')
    .replace(/<[a-z][^<>]*>/gi, (tag) =>
      tag.replace(/"[^"]*"|'[^']*'|(?<=[\s"'/])(style)(?=\s*=)/gi, (text, style) => (style ? PARKED_STYLE : text)),
    );

/** Turns markup into nodes that can run nothing, and that affect nothing around them. */
export function sanitise(markup: string, config: Config, keeps?: (element: Element) => boolean): DocumentFragment {
  const clean = DOMPurify.sanitize(parkStyles(markup), {
    ...config,
    RETURN_DOM_FRAGMENT: true,
    ALLOW_DATA_ATTR: false,
    ADD_ATTR: ['target', PARKED_STYLE],
    ADD_URI_SAFE_ATTR: [PARKED_STYLE],
    FORBID_ATTR: OUT_OF_BOUNDS_ATTRIBUTES,
  });

  // Built anew rather than adopted: an element parsed with `is` remembers that after the attribute has gone.
  const copyChildren = <T extends ParentNode>(from: Node, to: T, depth: number): T => {
    if (depth > LIMITS.depth) throw new RjError('limit', `The markup is nested more than ${LIMITS.depth} levels deep.`);
    for (const node of from.childNodes) {
      if (node instanceof Text) to.append(node.data);
      else if (node instanceof Element && isInBounds(node.localName) && (keeps?.(node) ?? true)) {
        to.append(copyChildren(node, copyTag(node), depth + 1));
      }
    }
    return to;
  };
  return copyChildren(clean ?? new DocumentFragment(), new DocumentFragment(), 0);
}

const isInBounds = (tag: string): boolean => !isRefusedTag(tag) && !OUT_OF_BOUNDS_TAGS.test(tag);

function copyTag({ namespaceURI, localName, attributes }: Element): Element {
  const element = document.createElementNS(namespaceURI, localName) as HTMLElement;
  for (const { namespaceURI, name, value } of attributes) {
    if (name === PARKED_STYLE) {
      element.style.cssText = value;
      // Text from the data must not lay itself over the page.
      if (element.style.position !== 'relative') element.style.removeProperty('position');
    } else if (!attributeRefusal(localName, name, value)) {
      if (namespaceURI) element.setAttributeNS(namespaceURI, name, value);
      else element.setAttribute(name, value);
    }
  }
  return element;
}
