import { deepEqual, isBlank } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import type { Cell } from '../store/index.ts';
import { SUBJECTS } from '../values/index.ts';
import { literal, location, owed, runReactions, url, value, type Args, type ReactionContext } from '../view/index.ts';
import { encodeBody } from './body.ts';
import { answer, extendChain, type Chain } from './chain.ts';
import { eventFor } from './contexts.ts';
import { deliver } from './deliver.ts';
import { fitsKeepalive, weigh } from './keepalive.ts';
import { setUnsent, type Unsent } from './leaving.ts';
import { Ledger } from './ledger.ts';
import { dataMapping } from './mapping.ts';
import { mark } from './markers.ts';
import { FOLLOW_UPS, requestProps, settingsOf } from './props.ts';
import type { Received } from './receive.ts';
import { doubtRedirect, wasRespelt } from './redirect.ts';
import { ask, type Reply } from './reply.ts';
import { toError, type HttpRequest } from './request.ts';
import { startLoading, withoutStatus, type Ending } from './status.ts';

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
  ...requestProps(),
  ...FOLLOW_UPS,
};

export interface Submission {
  readonly body: unknown;
  /** Hears how it ended, before any reaction does. A failure is then its to tell of. */
  readonly settled?: (reply: Reply, received: Received) => void;
}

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

/** The reaction that each `response` or `responseError` answers. */
const askers = new WeakMap<Event, Source>();

/** Without a condition to end it, a request that its own reply sets off would go on for ever. */
const isOwnReply = ({ event, source }: ReactionContext): boolean =>
  askers.get(event!) === source && ![...SUBJECTS, 'andConditions', 'orConditions'].some((key) => source.has(key));

/** Resolves when the last run has ended, or when the page may be closing. */
function waitTurn(last: Run, body: unknown): Promise<void> {
  return new Promise((resolve) => {
    const unsent: Unsent = {
      hurry() {
        setUnsent(unsent, false);
        resolve();
      },
      get endangered() {
        return !fitsKeepalive(weigh(encodeBody(body)));
      },
    };
    setUnsent(unsent, true);
    void last.done.then(unsent.hurry);
  });
}

/** Sends the request of a reaction, in its turn. One that `submits` waits for the last; any other supersedes it. */
export function perform(
  args: Args<typeof REQUEST>,
  context: ReactionContext,
  method: unknown,
  submits?: Submission,
): void {
  const { url, requestKey, submitSilently, statusPath } = args;
  const { scope, source, element } = context;
  if (!url || isOwnReply(context)) return;
  const request = {
    url,
    method: String(method),
    ...settingsOf(args),
    ...(submits && { body: submits.body, keepalive: true }),
  };
  const keyed = !isBlank(requestKey);
  const exclusive = !keyed && args.allowConcurrent !== true;
  const ownRuns = byReaction.get(scope.own) ?? new Map<Source, Run>();
  byReaction.set(scope.own, ownRuns);
  const runs: Map<unknown, Run> | undefined = keyed ? byKey : exclusive ? ownRuns : undefined;
  const key = keyed ? requestKey : source;
  const last = runs?.get(key);
  const identity = [statusPath ? withoutStatus(request, statusPath) : request, Ledger.of(scope.runtime).epoch];
  if (exclusive && deepEqual(last?.identity, identity)) return;
  const chain = extendChain(source);
  const waits = exclusive && submits && last;
  if (!waits) last?.controller.abort();

  const controller = new AbortController();
  const markAll = (step: number): void => {
    mark(element, 'data-is-submitting', step);
    if (exclusive) mark(document.body, 'data-html-builder-is-submitting', step);
    if (submitSilently === true) mark(document.body, 'data-html-builder-is-submitting-silently', step);
  };
  const stopLoading = startLoading(statusPath, source, scope);
  let ended = false;
  const end = (ending?: Ending): void => {
    stopLoading(ending);
    if (!ended) markAll(-1);
    ended = true;
    if (runs?.get(key)?.controller === controller) runs.delete(key);
  };
  const start = prepare({ ...request, signal: controller.signal }, args, context, chain, end, submits?.settled);
  markAll(1);
  const done = (waits ? waitTurn(waits, submits.body).then(start) : start())
    .catch((error: unknown) => source.fail(error))
    .finally(() => end());
  runs?.set(key, { identity, controller, done });
}

/** Settles now where the reply will go, and gives the work of getting it there. That calls `end` before it announces. */
function prepare(
  request: HttpRequest & { signal: AbortSignal },
  args: Args<typeof REQUEST>,
  context: ReactionContext,
  chain: Chain,
  end: (ending?: Ending) => void,
  settled: Submission['settled'],
): () => Promise<void> {
  const { scope, source, element } = context;
  const { signal } = request;
  const ledger = Ledger.of(scope.runtime);
  const { epoch } = ledger;
  const outdated = (): boolean => ledger.epoch !== epoch;
  const applies = args.refreshAppOnResponse !== false;
  const onlyData = applies && args.updateOnlyData === true;
  const mapping = onlyData ? args.dataMapping : undefined;
  const target = onlyData && !mapping ? (args.updateDataAtLocation ?? scope.root) : undefined;
  const destination = { source, signal, outdated, expectsDocument: applies && !onlyData, mapping, target };
  return () =>
    ledger.track({ submits: 'body' in request }, async (ticket) => {
      const { host } = scope.runtime;
      let reply = await ask(host, request);
      if (ticket.submits && wasRespelt(reply)) reply = await doubtRedirect(host, reply, request);
      const announce = (received: Received): void => {
        const { failure } = received;
        const followUps = failure ? args.onError : args.onSuccess;
        end(outdated() || ledger.closed ? undefined : { reply, failure });
        answer(chain);
        if (settled) source.attempt(() => settled(reply, received));
        else if (failure && followUps.length === 0) source.fail(toError(reply, failure));
        // What follows a change on the server still has to happen. What follows a read would store it.
        if (outdated() && !ticket.submits) return;
        const event = eventFor(reply, received);
        askers.set(event, source);
        // The reactions of a document that has been replaced went with it.
        element?.dispatchEvent(ledger.closed ? event : owed(event));
        if (!ledger.closed) runReactions(followUps, { ...context, event });
      };
      if (signal.aborted) return;
      if (reply.status) await deliver(reply, ticket, destination, announce);
      else announce(reply);
    });
}
