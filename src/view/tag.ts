import type { Source } from '../document/index.ts';
import { bindElement, type Actions } from './actions.ts';
import { addAttributes } from './attributes/binding.ts';
import type { Cursor, Sketch } from './blueprint.ts';
import { compileBoundElement } from './bound-element.ts';
import { compileProperties } from './properties.ts';
import { compileSheet } from './style-tag.ts';
import { createTag, namespaceInside, takesContent } from './tag-names.ts';
import { resolveTag } from './tag-tables.ts';
import { compilerOf } from './view.ts';

/** Adds a node whose `type` is a tag, or is `Html` with a `tag`. */
export function addTag(source: Source, actions: Actions, cursor: Cursor): void {
  const { blueprint, keys } = cursor;
  const compiler = compilerOf(source);
  const generic = source.get('type') === 'Html';
  const written = generic ? (source.has('tag') ? source.at('tag') : source.standIn('div')) : source.at('type');
  const tag = resolveTag(written, cursor.namespace);
  if (!tag) return;
  if (tag.name === 'style') {
    const apply = compileSheet(source);
    return blueprint.slot(cursor, (_, block) => apply(block));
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
    const bind = compileProperties(source.at('properties'));
    blueprint.setups.push((block) => bind(block.nodes[index] as Element, block.scope, block));
  }
  if (source.has('dataLocation') && tag.name.includes('-')) {
    const bind = compileBoundElement(source);
    blueprint.setups.push((block) => bind(block.nodes[index] as Element, block));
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
