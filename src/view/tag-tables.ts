// Every tag that a document may name.
import type { Source } from '../document/index.ts';
import { isRefusedTag } from './safety.ts';
import { CUSTOM_ELEMENT, plainTag, SVG, type TagName } from './tag-names.ts';

const MATHML = 'http://www.w3.org/1998/Math/MathML';

const byLowerCase = (names: string): Map<string, string> =>
  new Map(names.split(' ').map((name) => [name.toLowerCase(), name]));

const HTML_TAGS = byLowerCase(
  'a abbr acronym address area article aside audio b bdi bdo big blockquote body br button canvas caption center cite ' +
    'code col colgroup data datalist dd del details dfn dialog div dl dt em fieldset figcaption figure font footer ' +
    'form h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe img input ins kbd label legend li link main map mark ' +
    'marquee menu meta meter nav nobr ol optgroup option output p param picture pre progress q rb rp rt rtc ruby s ' +
    'samp search section select selectedcontent slot small source span strike strong style sub summary sup table ' +
    'tbody td template textarea tfoot th thead time title tr track tt u ul var video wbr',
);

const SVG_TAGS = byLowerCase(
  'a animate animateMotion animateTransform circle clipPath defs desc ellipse feBlend feColorMatrix ' +
    'feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight ' +
    'feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology ' +
    'feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence filter foreignObject g image line ' +
    'linearGradient marker mask metadata mpath path pattern polygon polyline radialGradient rect set stop style svg ' +
    'switch symbol text textPath title tspan use view',
);

const MATHML_TAGS = byLowerCase(
  'annotation annotation-xml maction math menclose merror mfenced mfrac mi mmultiscripts mn mo mover mpadded ' +
    'mphantom mprescripts mroot mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder ' +
    'munderover semantics',
);

const htmlTagNames = (): string[] => [...HTML_TAGS.keys()];
export const allTagNames = (): string[] => [...HTML_TAGS.values(), ...SVG_TAGS.values(), ...MATHML_TAGS.values()];

/** The tag that a `type` means, in any letter case. The few names that HTML and SVG share go by what is around them. */
export function findTag(type: string, around?: string): TagName | undefined {
  const lower = type.toLowerCase();
  const svg = SVG_TAGS.get(lower);
  if (svg && (around === SVG || !HTML_TAGS.has(lower))) return { name: svg, namespace: SVG };
  if (MATHML_TAGS.has(lower)) return { name: lower, namespace: MATHML };
  return HTML_TAGS.has(lower) || CUSTOM_ELEMENT.test(lower) ? { name: lower } : undefined;
}

/** The tag that a node asks for, or `undefined`, reported, if it cannot have it. */
export function resolveTag(written: Source, around?: string): TagName | undefined {
  const word = String(written.value);
  const tag = findTag(word, around) ?? plainTag(word);
  if (isRefusedTag(word)) written.report('unsafe', `The tag "${word}" is never rendered, because it can run code.`);
  else if (tag) return tag;
  else {
    const among = [...written.plugins.names('element'), ...htmlTagNames()];
    written.report('unknown-type', `There is no component or tag "${word}".`, { word, among });
  }
  return undefined;
}
