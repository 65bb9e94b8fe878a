// What passes between Node and the page that jsdom makes for one render.
import type { Diagnostic } from '../src/diagnostics/index.ts';

export interface Job {
  /** The document, or else its `url`. */
  rjBuild?: object | string;
  url?: string;
  /** Gives the text of the document at `url`, and of those that it includes. */
  read(url: string): Promise<string>;
  data?: unknown;
  lang?: string;
  theme?: string;
  plugins?: unknown;
}

export interface Outcome {
  markup: string;
  problems: Diagnostic[];
}
