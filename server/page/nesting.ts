// The DOM lets any element hold any other. A parser does not: it ends a `p` at a `div`, and moves a field out of a row.
// These rules say how to write each element so that a browser lays the markup out as the view, and all of it in the root.

const oneOf = (names: string): Set<string> => new Set(names.split(' '));

const ENDS_PARAGRAPH = oneOf(
  'address article aside blockquote center dd details dialog div dl dt fieldset figcaption figure footer form h1 h2 h3 ' +
    'h4 h5 h6 header hgroup hr li main menu nav ol p pre search section summary table ul',
);

const PARTS_OF = new Map([
  ['table', oneOf('caption colgroup col thead tbody tfoot tr')],
  ['colgroup', oneOf('col')],
  ...['thead', 'tbody', 'tfoot'].map((group) => [group, oneOf('tr')] as const),
  ['tr', oneOf('td th')],
]);
const TABLE_PARTS = oneOf('caption colgroup col thead tbody tfoot tr td th');
const PAGE_PARTS = oneOf('html head body');

/** The tags that end an open one of their own kind. */
const KINDS = new Map([
  ...['a', 'button', 'li', 'nobr', 'p'].map((tag) => [tag, tag] as const),
  ...['dd', 'dt'].map((tag) => [tag, 'term'] as const),
  ...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((tag) => [tag, 'heading'] as const),
]);
const LISTS = oneOf('dl menu ol ul');

/** What the parser has open at some point of the markup. */
export interface Context {
  readonly parent: string;
  /** Of `KINDS`. */
  readonly open: readonly string[];
  readonly inForm: boolean;
}

export const TOP: Context = { parent: 'div', open: [], inForm: false };

export interface Fit {
  /** The tag to write. With none, only the children are. */
  readonly tag?: string;
  /** Tags to add around it, from the outside in. */
  readonly added: readonly string[];
  readonly inside: Context;
}

/** The tags to add around anything but a part of the table, such as a text. */
export function cellFor({ parent }: Context): string[] {
  return PARTS_OF.has(parent) ? (parent === 'tr' ? ['td'] : ['tr', 'td']) : [];
}

export function fit(element: Element, context: Context): Fit {
  const name = element.localName;
  const parts = PARTS_OF.get(context.parent);
  if (parts?.has(name)) return { tag: name, added: [], inside: { ...context, parent: name, open: [] } };
  if (name.startsWith('rj-') && (parts || /^(select|optgroup)$/.test(context.parent))) {
    // A marker keeps its place among the children, as the one tag that may stand anywhere.
    if (!element.hasChildNodes()) return { tag: 'template', added: [], inside: context };
    if (!parts || [...element.children].some(({ localName }) => parts.has(localName)))
      return { added: [], inside: context };
  }
  if (parts && /^t[dh]$/.test(name))
    return { tag: name, added: ['tr'], inside: { ...context, parent: name, open: [] } };

  const misplaced = TABLE_PARTS.has(name) || PAGE_PARTS.has(name) || (name === 'form' && context.inForm);
  const tag = misplaced ? 'div' : name;
  const kind = KINDS.get(tag);
  const added = cellFor(context);
  const ends = (open: string): boolean => open === kind || (open === 'p' && ENDS_PARAGRAPH.has(tag));
  // An `object` with no data shows its content, and the parser looks for nothing to end beyond it.
  if (context.open.some(ends)) added.push('object');
  const open = added.length > 0 ? [] : context.open.filter((each) => !(LISTS.has(tag) && /li|term/.test(each)));
  return {
    tag,
    added,
    inside: { parent: tag, open: kind ? [...open, kind] : open, inForm: context.inForm || tag === 'form' },
  };
}
