import { html, nothing } from 'lit';
import { deepEqual, readKey, startsWith } from '../../src/base/index.ts';
import {
  FOLLOW_UPS,
  perform,
  requestProps,
  setUnsent,
  toSentence,
  writeStatus,
  type Submission,
  type Unsent,
} from '../../src/http/index.ts';
import { flushed, Signal, type Cell, type Scope } from '../../src/store/index.ts';
import { say } from '../../src/values/index.ts';
import { attributes, defineElement, location, RjElement, url, value, view } from '../../src/view/index.ts';
import type { FormLink } from '../fields/form-link.ts';
import { FORM_ERROR_RULES } from '../fields/notes.ts';
import { withoutHidden, withoutPlace } from './bound-places.ts';
import { Edits } from './edits.ts';
import { readObjections, summaryOf } from './objections.ts';
import { fieldsByPath, showObjections } from './refusal.ts';

const props = {
  dataLocation: location('The record, which `~` stands for inside the form. By default, what it stands for here.'),
  url: url('Where a valid submit sends the record. Without it, the form submits natively, by its `attributes`.'),
  httpMethod: value('The HTTP method.', { default: 'post', alias: 'method', type: 'string' }),
  keepHidden: value('Also sends the values that only hidden fields are bound to.', { default: false, type: 'boolean' }),
  warnOnLeave: value('The browser asks before closing the page over changes that were not sent.', {
    default: false,
    type: 'boolean',
  }),
  ...requestProps(),
  statusPath: location('Gets `{ loading, error, status, headers, dirty }`.'),
  ...FOLLOW_UPS,
  attributes: attributes('Attributes of the `form`.'),
  content: view('The fields and the buttons.'),
};

/**
 * A `<form>` for one record, which it sends to a server. The server's messages show at their fields.
 *
 * @tagname rj-data-form
 * @fires {CustomEvent} response - The record was accepted.
 * @fires {CustomEvent} responseError - Sending it failed.
 */
export class RjDataForm extends RjElement<typeof props> {
  static override readonly tag = 'rj-data-form';
  static override readonly rules = FORM_ERROR_RULES;

  #link!: FormLink;
  #scope!: Scope;
  #edits!: Edits;
  #sending = false;
  readonly #dirty = new Signal(false);
  /** What went wrong and has no field. */
  readonly #problems = new Signal<string[]>([]);

  /** The values that the server has objected to. */
  #refused = new Map<Cell, unknown>();

  /** @internal */
  get sendsItself(): boolean {
    return this.placement.source.get('url') != null;
  }

  protected override start(): void {
    const { args, scope, owner, source } = this.placement;
    const record = args.dataLocation ?? scope.template;
    this.#link = { record, fields: new Map(), objections: new Map(), finishers: new Set(), onSuccess: new Set() };
    this.#scope = scope.enter(record, record).provide({ form: this.#link, nameOf: (cell) => nameOf(cell, record) });
    this.#edits = new Edits(record, owner, () => {
      this.#dirty.set(this.#edits.dirty);
      this.#withdraw((cell) => !deepEqual(cell.value, this.#refused.get(cell)));
    });
    const { statusPath } = args;
    owner.watch(
      () => this.#dirty.get(),
      (dirty) => statusPath && source.attempt(() => writeStatus(statusPath, { dirty })),
    );
    // New data from the host takes the status away.
    owner.watch(
      () => statusPath && readKey(statusPath.get(), 'dirty') === undefined,
      (lost) => {
        if (lost) source.attempt(() => writeStatus(statusPath!, { dirty: this.#edits.dirty }));
      },
    );
    const unsent: Unsent = { hurry() {}, endangered: true };
    owner.watch(
      () => this.#dirty.get() && args.warnOnLeave === true && scope.runtime.connected.get(),
      (warns) => {
        setUnsent(unsent, warns);
        return () => setUnsent(unsent, false);
      },
    );
  }

  protected override firstUpdated(): void {
    // After the listener of the node's own reactions, so that what they write is sent.
    this.addEventListener('submit', (event) => event.target === this.mainElement && this.#submit(event));
    this.addEventListener('reset', () => this.#problems.set([]));
  }

  protected override render(): unknown {
    const problems = this.#problems.get().map((text) => html`<p>${text}</p>`);
    const error = problems.length > 0 ? html`<div class="rj-form-error" role="alert">${problems}</div>` : nothing;
    return html`<form ${this.spread(this.args.attributes)}>${this.show(this.args.content, this.#scope)}${error}</form>`;
  }

  #submit(event: Event): void {
    const { args, source } = this.placement;
    const { record } = this.#link;
    if (!this.sendsItself) {
      // The page is about to go, and takes the record along.
      if (!event.defaultPrevented) this.#markSent(record.value);
      return;
    }
    event.preventDefault();
    if (this.#sending) return;
    this.#withdraw(() => true);
    this.#problems.set([]);
    source.attempt(() => this.#send(args.url));
  }

  /** Takes back the server's messages for some places. */
  #withdraw(isOver: (cell: Cell) => boolean): void {
    const { fields, objections } = this.#link;
    const over = new Set([...objections.keys()].filter(isOver));
    if (over.size === 0) return;
    for (const cell of over) objections.delete(cell);
    for (const [field, cell] of fields) if (over.has(cell)) field.requestUpdate();
  }

  #send(url: string | undefined): void {
    const { args, source } = this.placement;
    const link = this.#link;
    if (!url) return;
    const sent = link.record.value;
    const whole = [...link.finishers].reduce((record, finish) => finish(record), sent);
    const shown =
      args.keepHidden === true ? whole : withoutHidden(whole, link.record, source.at('content'), this.#scope);
    const body = withoutPlace(shown, link.record, args.statusPath) ?? {};
    const sentWith = fieldsByPath(link);
    const settled: Submission['settled'] = ({ status }, { value, failure }) => {
      this.#sending = false;
      if (!failure) {
        this.#markSent(sent);
        return link.onSuccess.forEach((tell) => tell());
      }
      if (failure.code === 'unsafe') source.report('unsafe', toSentence(failure));
      const refused = status === 400 || status === 422;
      const objections = refused ? readObjections(value) : [];
      const left = showObjections(objections, sentWith, link);
      this.#refused = new Map([...link.objections.keys()].map((cell) => [cell, cell.value]));
      const notSent = say(this.placement.scope, 'rj.notSent', 'The form could not be sent. Please try again.');
      this.#problems.set(objections.length > 0 ? left : [(status! < 500 && summaryOf(value)) || notSent]);
      if (link.objections.size === 0) void flushed().then(() => this.#showProblems());
    };
    const { statusPath, headers, timeout, onSuccess, onError } = args;
    const request = { ...SENT_ONLY, url, statusPath, headers, timeout, onSuccess, onError };
    perform(request, { ...this.placement, scope: this.#scope, element: this.mainElement }, args.httpMethod, {
      body,
      settled,
    });
    this.#sending = true;
  }

  #markSent(record: unknown): void {
    this.#edits.base = record;
    this.#dirty.set(this.#edits.dirty);
    const { statusPath } = this.args;
    // At once, for `onSuccess`.
    if (statusPath) writeStatus(statusPath, { dirty: this.#edits.dirty });
  }

  #showProblems(): void {
    this.querySelector('.rj-form-error')?.scrollIntoView({ block: 'nearest' });
  }
}

/** The reply is left to `onSuccess`. */
const SENT_ONLY = {
  refreshAppOnResponse: false,
  updateOnlyData: false,
  updateDataAtLocation: undefined,
  dataMapping: undefined,
  allowConcurrent: false,
  requestKey: undefined,
  submitSilently: false,
};

/** The spelling that PHP, Rails and Express turn back into a tree. A place outside the record has none. */
function nameOf(cell: Cell, record: Cell): string | undefined {
  const [path, start] = [cell.path, record.path];
  if (cell.store !== record.store || !startsWith(path, start)) return undefined;
  return (
    path
      .slice(start.length)
      .map((key, index) => (index === 0 ? key : `[${key}]`))
      .join('') || undefined
  );
}

export const DataForm = defineElement({
  description: "A form for one record. A valid submit sends it, and the server's messages show at their fields.",
  props,
  element: RjDataForm,
});
