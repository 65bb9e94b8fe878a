import type { Source } from '../document/source.ts';
import { dataMapping } from '../mappers/prop.ts';
import type { ReactionContext } from '../plugins/definitions.ts';
import { literal, location, url, value, type Args } from '../plugins/props.ts';
import type { Cell } from '../store/cell.ts';
import { deepEqual, isBlank } from '../store/data.ts';
import { ask, replies } from './ask.ts';
import { contextsOf } from './contexts.ts';
import { Ledger } from './ledger.ts';
import { mark } from './markers.ts';
import type { Received } from './receive.ts';
import { toError, type HttpRequest } from './request.ts';

/** What `fetchData` and `submitData` have in common. */
export const REQUEST = {
  url: url('Where to send the request. Nothing is sent if it is empty, or if a required segment is missing.', {
    required: true,
  }),
  refreshAppOnResponse: value('With `false`, the reply is not applied. The events still fire.', {
    default: true,
    type: 'boolean',
  }),
  updateOnlyData: value('The reply is data. Otherwise it is an RjBuild, which replaces this one.', {
    default: false,
    type: 'boolean',
  }),
  updateDataAtLocation: location('With `updateOnlyData`: what the reply replaces. All the data by default.'),
  dataMapping: dataMapping('With `updateOnlyData`, in place of `updateDataAtLocation`: the mappers of the reply.'),
  allowConcurrent: value('Sends every request at once, even an identical one, and leaves `body` unmarked.', {
    default: false,
    type: 'boolean',
  }),
  requestKey: literal('Aborts the running request with this key, anywhere in the page. Implies `allowConcurrent`.', {
    type: 'string',
  }),
  submitSilently: value('Marks `body` with `data-html-builder-is-submitting-silently` during the request.', {
    default: false,
    type: 'boolean',
  }),
};

/** A request that is running, or waiting its turn. */
interface Run {
  /** What a repeat of it would have in common with it. */
  readonly identity: unknown;
  readonly controller: AbortController;
  readonly done: Promise<unknown>;
}

/** The latest run of each reaction, row by row. */
const byReaction = new WeakMap<Cell, Map<Source, Run>>();
const byKey = new Map<unknown, Run>();

/** Sends the request of a reaction, in its turn. One that `submits` waits for the last; any other supersedes it. */
export function perform(
  args: Args<typeof REQUEST>,
  context: ReactionContext,
  method: unknown,
  submits?: { body: unknown },
): void {
  const { url, requestKey, submitSilently } = args;
  const { scope, source, element } = context;
  if (!url) return;
  const request = { url, method: String(method), ...(submits && { ...submits, keepalive: true }) };
  const keyed = !isBlank(requestKey);
  const exclusive = !keyed && args.allowConcurrent !== true;
  const ownRuns = byReaction.get(scope.own) ?? new Map<Source, Run>();
  byReaction.set(scope.own, ownRuns);
  const runs: Map<unknown, Run> | undefined = keyed ? byKey : exclusive ? ownRuns : undefined;
  const key = keyed ? requestKey : source;
  const last = runs?.get(key);
  const identity = [request, Ledger.of(scope.runtime).resets];
  if (exclusive && deepEqual(last?.identity, identity)) return;
  const waits = exclusive && submits && last;
  if (!waits) last?.controller.abort();

  const controller = new AbortController();
  const markAll = (step: number): void => {
    mark(element, 'data-is-submitting', step);
    if (exclusive) mark(document.body, 'data-html-builder-is-submitting', step);
    if (submitSilently === true) mark(document.body, 'data-html-builder-is-submitting-silently', step);
  };
  let ended = false;
  const end = (): void => {
    if (!ended) markAll(-1);
    ended = true;
    if (runs?.get(key)?.controller === controller) runs.delete(key);
  };
  const start = prepare({ ...request, signal: controller.signal }, args, context, end);
  markAll(1);
  const done = (waits ? waits.done.then(start) : start()).catch((error: unknown) => source.fail(error)).finally(end);
  runs?.set(key, { identity, controller, done });
}

/** Settles now where the reply will go, and gives the work of getting it there. That calls `end` before it announces. */
function prepare(
  request: HttpRequest & { signal: AbortSignal },
  args: Args<typeof REQUEST>,
  { scope, source, element }: ReactionContext,
  end: () => void,
): () => Promise<void> {
  const { signal } = request;
  const ledger = Ledger.of(scope.runtime);
  const { resets } = ledger;
  const outdated = (): boolean => ledger.resets !== resets;
  const applies = args.refreshAppOnResponse !== false;
  const onlyData = applies && args.updateOnlyData === true;
  const mapping = onlyData ? args.dataMapping : undefined;
  const target = onlyData && !mapping ? (args.updateDataAtLocation ?? scope.root) : undefined;
  const destination = { source, signal, outdated, expectsDocument: applies && !onlyData, mapping, target };
  return () =>
    ledger.track({ submits: 'body' in request }, async (ticket) => {
      const reply = await ask(scope.runtime.host, request);
      const announce = ({ value = null, failure }: Received): void => {
        end();
        if (failure) source.fail(toError(reply, failure));
        // What follows a change on the server still has to happen. What follows a read would store it.
        if (outdated() && !ticket.submits) return;
        const detail = { value, ...contextsOf(reply) };
        const type = failure ? 'responseError' : 'response';
        element?.dispatchEvent(new CustomEvent(type, { detail, cancelable: true, composed: true }));
      };
      if (signal.aborted) return;
      if (reply.status) await replies.value!.deliver(reply, ticket, destination, announce);
      else announce(reply);
    });
}
