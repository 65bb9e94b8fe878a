import type { Source } from '../document/source.ts';
import { bindElement, type Actions } from './actions.ts';
import { addAttributes } from './attributes/binding.ts';
import type { Cursor, Sketch } from './blueprint.ts';
import { addProperties } from './properties.ts';
import { isRefusedTag } from './safety.ts';
import { addSheet } from './sheets.ts';
import { createTag, findTag, htmlTagNames, namespaceInside, takesContent, type TagName } from './tag-names.ts';

/** The tag that a node asks for, or `undefined`, reported, if it cannot have it. */
export function resolveTag(written: Source, around?: string): TagName | undefined {
  const word = String(written.value);
  const tag = findTag(word, around);
  if (isRefusedTag(word)) written.report('unsafe', `The tag "${word}" is never rendered, because it can run code.`);
  else if (tag) return tag;
  else {
    const among = [...written.compiler.plugins.names('element'), ...htmlTagNames()];
    written.report('unknown-type', `There is no component or tag "${word}".`, { word, among });
  }
  return undefined;
}

/** Adds a node whose `type` is a tag, or is `Html` with a `tag`. */
export function addTag(source: Source, actions: Actions, cursor: Cursor): void {
  const { blueprint, keys } = cursor;
  const { compiler } = source;
  const generic = source.get('type') === 'Html';
  const written = generic ? (source.has('tag') ? source.at('tag') : source.standIn('div')) : source.at('type');
  const tag = resolveTag(written, cursor.namespace);
  if (!tag) return;
  if (tag.name === 'style') return addSheet(source, cursor);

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
  if (source.has('properties')) addProperties(source.at('properties'), tag, index, blueprint);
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
