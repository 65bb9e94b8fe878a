import { Observable } from '../../src/store/index.ts';
import { Blueprint, type Block, type View } from '../../src/view/index.ts';

const TYPED_IN = ':is(input, textarea):read-write:focus';

/** A view whose nodes are all made by `fill`. */
export function filledBy(fill: (anchor: ChildNode, block: Block) => void): Blueprint {
  const view = new Blueprint();
  view.slot(view.start({}), fill);
  return view;
}

/** The first element among the nodes of a block that matches a selector. */
export function findIn(block: Block, selector: string): Element | undefined {
  for (const node of block.range()) {
    const found = node instanceof Element && node.querySelector(selector);
    if (found) return found;
  }
  return undefined;
}

/** Chooses as `choose` does, but one view does not take the place of another while the user is typing in it. */
export function steady(block: Block, choose: () => View | undefined): () => View | undefined {
  const left = new Observable();
  let shown: View | undefined;
  return () => {
    const wanted = choose();
    const typedIn = shown && wanted && wanted !== shown && findIn(block, TYPED_IN);
    if (!typedIn) return (shown = wanted);
    left.track();
    // Once the focus has arrived where it is going.
    typedIn.addEventListener('blur', () => setTimeout(() => left.changed()), { once: true });
    return shown;
  };
}
