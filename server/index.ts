// The entry `reactive-json-elements/server`.
import type { Diagnostic, PluginCollection } from '../elements/index.ts';
import { RjError } from '../src/base/index.ts';
import { readText } from './disk.ts';
import { render } from './render.ts';

export interface RenderOptions {
  /** Stands in for the document's `data`. Give the root the same `data-override`. */
  data?: unknown;
  /** The language of the page, as in `fr-CA`. */
  lang?: string;
  /** The root's `theme`. */
  theme?: string;
  plugins?: PluginCollection | PluginCollection[];
}

/** What `renderToString` rejects with. */
export interface RenderError extends Error {
  problems: Diagnostic[];
}

const FILE_NAME = /^\S+\.(ya?ml|json)$/i;

/** A document that came from a database must not name files of the machine. */
function readNothing(): never {
  throw new RjError('load', 'Only a document that is given as the URL of its file may include others.');
}

/**
 * Resolves to the markup of a document's first view, to be placed inside its `<reactive-json-root>`. The document is an
 * object, JSON or YAML text, or the `file:` URL of either.
 */
export async function renderToString(rjBuild: object | string | URL, options: RenderOptions = {}): Promise<string> {
  if (rjBuild == null || (typeof rjBuild === 'string' && FILE_NAME.test(rjBuild)))
    throw new TypeError('renderToString takes a document as an object or as text. For a file, pass a URL object.');
  const { data, lang, theme, plugins } = options;
  const source = rjBuild instanceof URL ? { url: rjBuild.href, read: readText } : { rjBuild, read: readNothing };
  const { markup, problems } = await render({ ...source, data, lang, theme, plugins });
  if (problems.length === 0) return markup;
  throw Object.assign(new Error(problems.map(({ message }) => message).join('\n')), { problems }) satisfies RenderError;
}
