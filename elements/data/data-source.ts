import { reloadablesOf } from '../../src/http/index.ts';
import { Owner } from '../../src/store/index.ts';
import { defineElement, MarkerElement } from '../../src/view/index.ts';
import { atEachStart } from './each-start.ts';
import { Loader } from './source/loader.ts';
import { sourceProps } from './source/props.ts';

/**
 * Loads data from a server, and again whenever its request changes. It renders nothing.
 *
 * @tagname rj-data-source
 * @fires {CustomEvent} response - A reply, or a message of a stream, was written.
 * @fires {CustomEvent} responseError - A request failed.
 */
export class RjDataSource extends MarkerElement<typeof sourceProps> {
  static override readonly tag = 'rj-data-source';

  protected override start(): void {
    atEachStart(this.placement, (owner) => this.#follow(owner));
  }

  #follow(owner: Owner): void {
    const { args, placement } = this;
    const { runtime } = placement.scope;
    const loader = new Loader(placement, this);
    const reloadables = reloadablesOf(runtime).add(loader);
    owner.watch(
      () => {
        const { src: url, method, data: body } = args;
        return url ? { url, method: String(method), body } : undefined;
      },
      (wanted) => loader.want(wanted),
    );
    owner.watch(
      () => args.interval,
      () => loader.poll(),
    );
    owner.onDispose(() => {
      reloadables.delete(loader);
      loader.stop();
    });
  }
}

export const DataSource = defineElement({
  description:
    'Loads data when it appears, and again when its URL or its body changes. It can poll, and follow an event stream.',
  props: sourceProps,
  element: RjDataSource,
});
