import core from 'highlight.js/lib/core';
import bash from 'highlight.js/lib/languages/bash';
import css from 'highlight.js/lib/languages/css';
import diff from 'highlight.js/lib/languages/diff';
import http from 'highlight.js/lib/languages/http';
import javascript from 'highlight.js/lib/languages/javascript';
import json from 'highlight.js/lib/languages/json';
import markdown from 'highlight.js/lib/languages/markdown';
import php from 'highlight.js/lib/languages/php';
import python from 'highlight.js/lib/languages/python';
import sql from 'highlight.js/lib/languages/sql';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import yaml from 'highlight.js/lib/languages/yaml';
import { html } from '../../index.ts';
import { LINE, TINT } from './shared.ts';

const LANGUAGES = { bash, css, diff, http, javascript, json, markdown, php, python, sql, typescript, xml, yaml };

const highlighter = core.newInstance();
for (const [name, language] of Object.entries(LANGUAGES)) highlighter.registerLanguage(name, language);
highlighter.registerAliases(['shell', 'console'], { languageName: 'bash' });
highlighter.registerAliases(['scss', 'less'], { languageName: 'css' });

/** Beyond this many characters, colouring would hold up the page. */
const MAX_LENGTH = 200_000;

export const CODE_RULES = `
  .rj-code { margin: 0 0 1rem; min-width: 0; border: 1px solid ${LINE}; border-radius: .5rem; background: ${TINT} }
  .rj-code > figcaption { padding: .5rem 1rem; font-size: .875em; font-weight: 600; border-bottom: 1px solid ${LINE} }
  .rj-code pre { margin: 0; overflow: auto; tab-size: 2; counter-reset: rj-line }
  .rj-code pre > code {
    display: block; box-sizing: border-box; width: max-content; min-width: 100%; padding: .75rem 1rem;
    font: .8125rem/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace }
  .rj-code pre > code.rj-wrap { width: auto; white-space: pre-wrap; overflow-wrap: anywhere }
  .rj-numbered > span { display: block; padding-left: 3em; text-indent: -3em }
  .rj-numbered > span::before {
    content: counter(rj-line); counter-increment: rj-line; display: inline-block; width: 2em; margin-right: 1em;
    text-indent: 0; text-align: right; white-space: nowrap; opacity: .65 }
  .rj-code :is(.hljs-comment, .hljs-quote, .hljs-meta) { color: light-dark(#5a6472, #9aa5b3) }
  .rj-code :is(.hljs-keyword, .hljs-selector-tag, .hljs-name, .hljs-deletion) { color: light-dark(#a3195b, #ff9cc2) }
  .rj-code :is(.hljs-string, .hljs-regexp, .hljs-addition) { color: light-dark(#17663a, #8fdca8) }
  .rj-code :is(.hljs-attr, .hljs-attribute, .hljs-variable, .hljs-section) { color: light-dark(#14529e, #8fc1ff) }
  .rj-code :is(.hljs-number, .hljs-literal, .hljs-bullet, .hljs-built_in) { color: light-dark(#94440a, #ffbd80) }
  .rj-code :is(.hljs-title, .hljs-type, .hljs-selector-class) { color: light-dark(#6534b5, #cbb0ff) }`;

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'" };

/** highlight.js gives markup, of spans and five entities only. It is read here, because Trusted Types forbid parsing it. */
function toLines(markup: string): unknown[][] {
  const lines: unknown[][] = [[]];
  const open: string[] = [];
  for (const [piece, name] of markup.matchAll(/<span class="([^"]*)">|<\/span>|[^<\n]*\n|[^<\n]+/g)) {
    if (name !== undefined) open.push(name);
    else if (piece === '</span>') open.pop();
    else {
      const text = piece.replace(/&(amp|lt|gt|quot|#x27);/g, (_, entity: string) => ENTITIES[entity]!);
      lines.at(-1)!.push(open.length > 0 ? html`<span class=${open.at(-1)!}>${text}</span>` : text);
      if (text.endsWith('\n')) lines.push([]);
    }
  }
  return lines;
}

/** A `pre` of coloured code. A language that is not known is shown plain. */
export function highlight(
  source: string,
  language: string,
  look: { numbered?: boolean; wrap?: boolean } = {},
): unknown {
  const code = source.replace(/\r?\n$/, '');
  const lines =
    highlighter.getLanguage(language) && code.length <= MAX_LENGTH
      ? toLines(highlighter.highlight(code, { language, ignoreIllegals: true }).value)
      : code.split(/(?<=\n)/);
  const classes = [`language-${language}`, look.numbered && 'rj-numbered', look.wrap && 'rj-wrap'].filter(Boolean);
  // It may scroll, so a keyboard must be able to reach it.
  return html`<pre tabindex="0"><code class=${classes.join(' ')}>${lines.map((line) => html`<span>${line}</span>`)}</code></pre>`;
}
