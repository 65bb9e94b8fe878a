import type { Source } from '../document/source.ts';
import { dataMapping } from '../mappers/prop.ts';
import type { ReactionContext } from '../plugins/definitions.ts';
import { literal, location, url, value, type Args } from '../plugins/props.ts';
import type { Cell } from '../store/cell.ts';
import { deepEqual, isBlank, isContainer } from '../store/data.ts';
import { keepUnchanged } from '../store/plain.ts';
import { Ledger } from './ledger.ts';
import { mark } from './markers.ts';
import { receive } from './receive.ts';
import { contextsOf, toError } from './reply.ts';
import type { HttpRequest } from './request.ts';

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
  readonly request: HttpRequest;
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
  if (exclusive && deepEqual(last?.request, request)) return;
  const waits = exclusive && submits && last;
  if (!waits) last?.controller.abort();

  const controller = new AbortController();
  const markAll = (step: number): void => {
    mark(element, 'data-is-submitting', step);
    if (exclusive) mark(document.body, 'data-html-builder-is-submitting', step);
    if (submitSilently === true) mark(document.body, 'data-html-builder-is-submitting-silently', step);
  };
  const end = (): void => {
    markAll(-1);
    if (runs?.get(key)?.controller === controller) runs.delete(key);
  };
  const start = prepare({ ...request, signal: controller.signal }, args, context, end);
  markAll(1);
  const done = (waits ? waits.done.then(start) : start()).catch((error: unknown) => source.fail(error));
  runs?.set(key, { request, controller, done });
}

/** Settles now where the reply will go, and gives the work of getting it there. That calls `end` before it announces. */
function prepare(
  request: HttpRequest,
  args: Args<typeof REQUEST>,
  { scope, source, element }: ReactionContext,
  end: () => void,
): () => Promise<void> {
  const ledger = Ledger.of(scope.runtime);
  const applies = args.refreshAppOnResponse !== false;
  const onlyData = applies && args.updateOnlyData === true;
  const mapping = onlyData ? args.dataMapping : undefined;
  const target = onlyData && !mapping ? (args.updateDataAtLocation ?? scope.root) : undefined;
  return () =>
    ledger.track({ submits: 'body' in request }, async (ticket) => {
      const [received, map] = await Promise.all([
        receive(request, applies && !onlyData, scope.runtime, source),
        mapping?.(),
      ]).finally(end);
      if (request.signal?.aborted) return;
      const { reply, value, rjBuild } = received;
      let { failure } = received;
      if (!failure && value !== undefined) {
        if (target === scope.root && !isContainer(value)) {
          failure = { code: 'request', reason: 'the reply is no object, so it cannot replace all the data' };
        } else {
          const write = (): unknown => (map ? map(value) : target?.write(keepUnchanged(value, target.value)));
          source.attempt(() => ledger.write(ticket, write));
        }
      }
      if (failure) source.fail(toError(reply, failure));
      const detail = { value: value ?? null, ...contextsOf(reply) };
      const type = failure ? 'responseError' : 'response';
      element?.dispatchEvent(new CustomEvent(type, { detail, cancelable: true, composed: true }));
      // After the event, whose reactions go with the old document.
      if (rjBuild) await ledger.replace(ticket, rjBuild);
    });
}
