// The library's entry: it defines the elements that a page may write, and exports the public API.
import { defineHandWritten } from './hand-written.ts';
import { ReactiveJsonRoot } from './reactive-json-root.ts';

export * from '../src/plugins/api.ts';
export type { Diagnostic } from '../src/document/reporter.ts';
export type * from '../src/document/rjbuild.ts';
export type { ErrorCode } from '../src/problems.ts';
export type { ReactiveJsonEventMap } from './dom-types.ts';
export type { ChangeDetail, ReactiveJsonRoot } from './reactive-json-root.ts';

if (!customElements.get('reactive-json-root')) customElements.define('reactive-json-root', ReactiveJsonRoot);
defineHandWritten();
