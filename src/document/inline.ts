const SCRIPTS = ['application/yaml', 'text/yaml', 'application/json'].map(
  (type) => `:scope > script[type="${type}" i]`,
);

/** A document that was written in the page, where a CMS may have rewritten it. */
export class InlineText {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** The document in a child `<script>`, with its common indentation removed. */
export async function readInline(root: HTMLElement): Promise<InlineText | undefined> {
  await parsedPast(root);
  const text = root.querySelector(SCRIPTS.join())?.textContent;
  return text == null ? undefined : new InlineText(dedent(text));
}

/** With a classic script in the head, an element starts before the parser has reached its end. */
async function parsedPast(element: HTMLElement): Promise<void> {
  const page = element.ownerDocument;
  let node: Node | null = element;
  while (node && !node.nextSibling) node = node.parentNode;
  if (node || page.readyState !== 'loading') return;
  await new Promise((done) => page.addEventListener('readystatechange', done, { once: true }));
}

function dedent(text: string): string {
  const lines = text.split('\n');
  const indents = lines.filter((line) => /^\s*[^\s#]/.test(line)).map((line) => line.search(/\S/));
  const margin = new RegExp(`^[ \t]{0,${indents.reduce((least, indent) => Math.min(least, indent), text.length)}}`);
  return lines
    .map((line) => (line.trim() ? line.replace(margin, '') : line.replace(margin, '').replace(/^\t+/, '')))
    .join('\n');
}
