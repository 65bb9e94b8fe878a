import { toPlain, type Fields } from '../../base/index.ts';
import { compileAttributes, type Placement } from '../../view/index.ts';
import { safeAttributes } from '../safe-attributes.ts';
import type { ElementContext } from '../types.ts';
import { Bridge } from './bridge.ts';
import { commonContext } from './calls.ts';
import { compileOnce, Views, type Directives } from './views.ts';

/** Gives the context for each render of one element. What comes from the data is behind getters, to be followed only if read. */
export function elementContexts(placement: Placement, lit: Directives): () => ElementContext {
  const { scope, source } = placement;
  const views = new Views(placement, lit);

  return () => {
    const bridge = new Bridge(scope, source);
    const attributes = (): Fields => {
      const read = compileOnce(source, scope, () => compileAttributes(source.at('attributes')));
      return safeAttributes(bridge.give(read(scope)), source.at('attributes'));
    };
    views.startRender();
    return {
      ...commonContext(bridge),
      props: source.value as Fields,
      view: (content, location) => views.show(content, bridge, location),
      spread: (given = attributes()) => lit.spread(toPlain(given) as Fields),
      report: (error) => source.fail(error),
      get attributes() {
        return attributes();
      },
      get path() {
        return bridge.pathOf(scope.own);
      },
      get datafield() {
        return scope.own.path.at(-1);
      },
      get currentData() {
        return bridge.give(scope.read(scope.own));
      },
    };
  };
}
