import { defineElement, MarkerElement } from '../../src/view/index.ts';
import { Address } from './address/address.ts';
import { Link } from './address/link.ts';
import { addressProps } from './address/props.ts';
import { atEachStart } from './each-start.ts';

/**
 * Keeps places in the data and the page's address equal. It renders nothing.
 *
 * @tagname rj-url-sync
 */
export class RjUrlSync extends MarkerElement<typeof addressProps> {
  static override readonly tag = 'rj-url-sync';

  protected override start(): void {
    const { args, scope, source } = this.placement;
    args.push.forEach((name, index) => {
      if (Object.hasOwn(args.params, String(name))) return;
      source.at('push').at(index).report('bad-value', `"${name}" is in "push", but not in "params".`);
    });
    atEachStart(this.placement, (owner) => {
      const window = scope.runtime.host.element.ownerDocument.defaultView;
      if (window) new Link(this.placement, Address.of(window), owner);
    });
  }
}

export const UrlSync = defineElement({
  description: 'Keeps places in the data and parameters of the address equal, so that links, Back and Forward work.',
  props: addressProps,
  element: RjUrlSync,
});
