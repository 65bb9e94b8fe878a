import type { Source } from '../document/source.ts';
import { extras } from '../extras/load.ts';
import { bindElement, type Actions } from './actions.ts';
import { addAttributes } from './attributes/binding.ts';
import { Blueprint, type Cursor, type Sketch } from './blueprint.ts';
import { createTag, namespaceInside, plainTag, takesContent, type TagName } from './tag-names.ts';
import { showBefore } from './view.ts';

/** Gives the tag that a node asks for. It is `undefined` if that is reported, and while the tables are on their way. */
export function compileTag(written: Source, around?: string): () => TagName | undefined {
  const tag = around ? undefined : plainTag(String(written.value));
  return tag ? () => tag : written.compiler.withCode(extras, (code) => code.resolveTag(written, around));
}

/** Adds a node whose `type` is a tag, or is `Html` with a `tag`. */
export function addTag(source: Source, actions: Actions, cursor: Cursor): void {
  const { blueprint, keys } = cursor;
  const { compiler } = source;
  const generic = source.get('type') === 'Html';
  const written = generic ? (source.has('tag') ? source.at('tag') : source.standIn('div')) : source.at('type');
  const tag = compileTag(written, cursor.namespace)();
  if (!tag) return extras.value ? undefined : addLater(source, actions, cursor);
  if (tag.name === 'style') {
    const sheet = compiler.withCode(extras, (code) => code.compileSheet(source));
    return blueprint.slot(cursor, (_, block) => block.watch(sheet, (apply) => apply?.(block)));
  }

  const children: Sketch[] = [];
  const index = blueprint.add(cursor, {
    children,
    create(document) {
      const element = createTag(document, tag);
      prepare(element);
      return element;
    },
  });
  const prepare = addAttributes(source, tag, actions.edit, index, cursor);
  if (source.has('properties')) {
    const properties = compiler.withCode(extras, (code) => code.compileProperties(source.at('properties')));
    blueprint.setups.push((block) => {
      block.watch(properties, (bind) => bind?.(block.nodes[index] as Element, block.scope, block));
    });
  }
  if (actions.start || actions.reactions.length + actions.onElement.length > 0) {
    blueprint.setups.push((block) => {
      const element = block.nodes[index] as Element;
      actions.start?.(block.scope, block, () => element);
      bindElement(element, actions, block.scope, block);
    });
  }
  if (takesContent(tag)) {
    const inside = { blueprint, siblings: children, depth: cursor.depth + 1, namespace: namespaceInside(tag) };
    compiler.add(source.at('content'), { ...inside, keys: [...keys, 'content'] });
  }
  if (source.has('extra')) compiler.add(source.at('extra'), { ...cursor, keys: [...keys, 'extra'] });
}

/** Keeps the place of a tag that only the tables can tell, such as `svg`. */
function addLater(source: Source, actions: Actions, cursor: Cursor): void {
  const view = source.compiler.withCode(extras, () => {
    const inside = new Blueprint().start(cursor, cursor.keys, cursor.depth);
    source.attempt(() => addTag(source, actions, inside));
    source.compiler.templates.compileWaiting();
    return inside.blueprint;
  });
  cursor.blueprint.slot(cursor, (anchor, block) => showBefore(view, block.scope, anchor, block));
}
