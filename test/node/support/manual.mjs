import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT } from './site.mjs';

export const pages = readdirSync(join(PROJECT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name))
  .concat('README.md');

export const FENCE = /^```(\w*)\n([^]*?)^```$/gm;
export const read = (page) => readFileSync(join(PROJECT, page), 'utf8');

/** The whole documents of the manual, and its pages that hold a document or a field. */
export const examples = pages.flatMap((page) => {
  const text = read(page);
  return [...text.matchAll(FENCE)].flatMap(({ 1: language, 2: code, index }) => {
    const isDocument = language === 'yaml' && /^renderView:/m.test(code);
    const isPage = language === 'html' && code.includes('<reactive-json-root') && /renderView|<rj-/.test(code);
    return isDocument || isPage ? { place: `${page}:${text.slice(0, index).split('\n').length}`, code, isPage } : [];
  });
});
