import { toList } from '../../../src/base/index.ts';
import { isReference, Reference } from '../../../src/values/index.ts';
import type { Attributes, Placement, Prop } from '../../../src/view/index.ts';

/**
 * Follows the attribute `activeKey`, or `defaultActiveKey` until the user chooses. Keys are compared as text.
 * Returns what to call with each choice of the user's: an `activeKey` that is a reference is written back.
 */
export function followActiveKey(
  { args, scope, source, owner }: Placement<{ attributes: Prop<Attributes> }>,
  activate: (keys: string[]) => void,
): (choice: unknown) => void {
  const written = source.at('attributes').at('activeKey');
  const cell = isReference(written.value) ? new Reference(written.value).locate(scope) : undefined;
  let chosen = false;
  owner.watch(
    () => {
      const { activeKey, defaultActiveKey } = args.attributes;
      // As text, so that a change of another attribute does not undo the user's choice.
      return JSON.stringify([activeKey, defaultActiveKey]);
    },
    () => {
      const { activeKey, defaultActiveKey } = args.attributes;
      if (chosen && written.value === undefined) return;
      activate(toList(activeKey === undefined ? defaultActiveKey : activeKey).map(String));
    },
  );
  return (choice) => {
    chosen = true;
    written.attempt(() => cell?.write(choice));
  };
}
