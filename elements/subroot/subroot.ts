import { Stage } from '../../src/app/index.ts';
import { ahead, deepEqual, isRecord, LIMITS } from '../../src/base/index.ts';
import { reportWithin } from '../../src/document/index.ts';
import { fetchDocument } from '../../src/http/index.ts';
import { registryOf } from '../../src/plugins/index.ts';
import type { Runtime } from '../../src/store/index.ts';
import { defineElement, literal, RjElement } from '../../src/view/index.ts';
import { rjOptions } from './options.ts';
import { shareUpdates } from './sharing.ts';

const props = {
  rjOptions,
  sharedUpdates: literal('Sends a write to data that came from a reference in `dataOverride` back to that place.', {
    default: false,
    type: 'boolean',
  }),
  dataOverrideEvaluationDepth: literal('Has no effect: references are evaluated at any depth.', { type: 'number' }),
};

/** Where a root stands among subroots. */
interface Nesting {
  readonly depth: number;
  /** Shared by all the subroots under one root. */
  readonly family: { overflowed: boolean };
  /** Resolves once the subroots that it has started so far have rendered. */
  turn?: Promise<void>;
}

const nestings = new WeakMap<Runtime, Nesting>();

/** From here down, siblings start in turn: a document that holds itself twice must meet the limit before it multiplies. */
const IN_TURN_FROM = 4;

/**
 * Runs another RjBuild, with data of its own.
 *
 * @tagname rj-reactive-json-subroot
 * @fires rj-error - Something is wrong in the nested document. Bubbles.
 */
export class RjSubroot extends RjElement<typeof props> {
  static override readonly tag = 'rj-reactive-json-subroot';

  /** The `dataOverride` that the nested document has caught up with. */
  #override: unknown;

  protected override start(): void {
    const { scope, source, owner } = this.placement;
    const { runtime } = scope;
    const outer = nestings.get(runtime) ?? { depth: 0, family: { overflowed: false } };
    if (outer.depth >= LIMITS.subroots) {
      outer.family.overflowed = true;
      return source.report(
        'limit',
        `Subroots are nested more than ${LIMITS.subroots} deep. Does a document hold itself?`,
      );
    }
    const run = async (): Promise<void> => {
      if (owner.disposed || (outer.depth >= IN_TURN_FROM && outer.family.overflowed)) return;
      const stage = this.#createStage();
      nestings.set(stage.runtime, { depth: outer.depth + 1, family: outer.family });
      this.#follow(stage);
      await stage.rendered();
    };
    const turn = (outer.depth >= IN_TURN_FROM && outer.turn) || Promise.resolve();
    runtime.waitFor((outer.turn = turn.then(run)));
  }

  /** The nested document renders into this element by itself. */
  protected override shouldUpdate(): boolean {
    return false;
  }

  #createStage(): Stage {
    const { host } = this.placement.scope.runtime;
    return new Stage({
      element: this,
      headers: () => this.args.rjOptions.headers,
      allowedOrigins: () => host.allowedOrigins(),
      onReady() {},
      onChange() {},
      onError: (detail) => {
        console.error(`[reactive-json] ${detail.code}: ${detail.message}`);
        this.dispatchEvent(new CustomEvent('rj-error', { detail, bubbles: true, composed: true }));
      },
    });
  }

  #follow(stage: Stage): void {
    const { scope, source, owner } = this.placement;
    const { runtime } = scope;
    const options = this.args.rjOptions;
    // Having no document ends the one that it has, and whatever that started.
    owner.onDispose(() => stage.load(() => undefined));
    owner.watch(
      () => runtime.connected.get(),
      () => stage.followConnection(),
    );
    owner.watch(
      () => runtime.plugins,
      ({ collection }) => stage.usePlugins(registryOf([collection])),
    );

    let started = false;
    owner.watch(
      () => options.dataOverride,
      (override) => {
        if (deepEqual(override, this.#override)) return;
        stage.override = this.#override = override;
        if (started) stage.resetData();
      },
    );
    if (this.args.sharedUpdates === true) {
      // Its own write comes back as a new override, which must not reset the data that is only its own.
      const caughtUp = (): void => void (stage.override = this.#override = options.dataOverride);
      shareUpdates(stage.runtime.store, source.at('rjOptions').at('dataOverride'), scope, caughtUp);
    }

    let last: unknown;
    owner.watch(
      () =>
        options.rjBuild != null
          ? { rjBuild: options.rjBuild }
          : { url: options.url, method: options.method, headers: options.headers },
      (request) => {
        if (deepEqual(request, last)) return;
        last = request;
        const { rjBuild, url, method = 'GET' } = request;
        const written = source
          .at('rjOptions')
          .children()
          .find(({ value }) => isRecord(value) && value === rjBuild);
        stage.load(
          (signal) => rjBuild ?? (url && !ahead ? fetchDocument(url, method, stage.runtime.host, signal) : undefined),
          written && reportWithin(written),
        );
        if (started) runtime.waitFor(stage.rendered());
      },
    );
    started = true;
  }
}

export const ReactiveJsonSubroot = defineElement({
  description: 'Runs another RjBuild, with its own data and templates, and the plugins of this one.',
  props,
  element: RjSubroot,
});
