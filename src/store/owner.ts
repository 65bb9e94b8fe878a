import { Effect, type Cleanup, type EffectGroup, type Job } from './effect.ts';
import { defer } from './scheduler.ts';

interface Disposable {
  dispose(): void;
}

/** The lifetime of a piece of the view: whatever is started through it stops when it is disposed. */
export class Owner {
  readonly group: EffectGroup;
  disposed = false;
  // Most rows own one thing, and a list would cost each of them a hundred bytes.
  #owned: Disposable | Disposable[] | undefined;

  constructor(group: EffectGroup) {
    this.group = group;
  }

  own<T extends Disposable>(thing: T): T {
    if (Array.isArray(this.#owned)) this.#owned.push(thing);
    else this.#owned = this.#owned ? [this.#owned, thing] : thing;
    return thing;
  }

  onDispose(dispose: Cleanup): void {
    this.own({ dispose });
  }

  /** Starts a job now, and keeps it up to date. */
  start(job: Job): Effect {
    const effect = this.own(new Effect(job, this.group));
    effect.update();
    return effect;
  }

  /** Runs `read` now and whenever what it read changes, and hands each new result to `apply`. */
  watch<T>(read: () => T, apply?: (result: T) => Cleanup | void): Effect {
    return this.start({ read, apply });
  }

  /** Runs a task once the nodes being built are in their place, unless they are gone by then. */
  defer(task: () => void): void {
    defer(() => this.disposed || this.#attempt(task));
  }

  dispose(): void {
    const owned = this.#owned;
    this.disposed = true;
    this.#owned = undefined;
    if (!owned) return;
    for (const thing of Array.isArray(owned) ? owned : [owned]) this.#attempt(() => thing.dispose());
  }

  #attempt(task: () => void): void {
    try {
      task();
    } catch (error) {
      this.group.fail(error);
    }
  }
}
