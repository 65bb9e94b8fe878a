import { isRecord, isText, type Fields } from '../../base/index.ts';
import type { Source } from '../../document/index.ts';
import { isDynamic } from '../../values/index.ts';
import type { Binding, Cursor } from '../blueprint.ts';
import type { TagName } from '../tag-names.ts';
import { compileTransforms, compileWritten, type Edit } from './compile.ts';
import { bound, isControl, type Control } from './controls.ts';
import { compileFormName } from './form-name.ts';
import { keyFor, NO_ATTRIBUTES, reactName, type Attributes } from './names.ts';
import { patchAttributes } from './patch.ts';
import { placeRadio } from './radios.ts';

/**
 * Adds the attributes of a tag: those written, then own data's, then transformers, then attribute actions.
 * Returns what puts the constant ones on the element that is cloned.
 */
export function addAttributes(
  node: Source,
  tag: TagName,
  edit: Edit | undefined,
  index: number,
  { blueprint, keys }: Cursor,
): (element: Element) => void {
  const source = node.at('attributes');
  const written = compileWritten(source);
  const transform = compileTransforms(node.at('attributeTransforms'));
  // A clone does not get a control's state, `muted` or the focus, so those tags are set one by one.
  const control = isControl(tag.name);
  const live = control || ['muted', 'autoFocus', 'autofocus'].some((name) => source.has(name));
  const name = control ? compileFormName(source) : undefined;
  const baked = live ? undefined : written.constant?.value;
  const ownKeys = [...keys, 'attributes'];

  const binding: Binding = {
    update({ scope, nodes }, last = baked ?? NO_ATTRIBUTES) {
      let attributes = overlay(written(scope), scope.own.read(ownKeys), source);
      if (name) attributes = name(attributes, scope);
      if (transform) attributes = transform(attributes, scope);
      if (edit) attributes = edit(attributes, scope);
      if (attributes !== last) patchAttributes(nodes[index] as Element, last as Attributes, attributes, source);
      const element = nodes[index] as Control;
      if (control && attributes.type === 'radio' && bound.has(element)) placeRadio(element, scope.template);
      return attributes;
    },
  };
  if (baked && !transform && !edit) blueprint.overlay.add(ownKeys, binding);
  else blueprint.bindings.push(binding);
  return (element) => patchAttributes(element, NO_ATTRIBUTES, baked ?? NO_ATTRIBUTES, source);
}

/** Own data replaces literal attributes one by one, and `+name` appends. It never replaces a reference. */
function overlay(attributes: Attributes, own: unknown, source: Source): Attributes {
  if (!isRecord(own)) return attributes;
  const references = source.children().flatMap(({ key, value }) => (isDynamic(value) ? reactName(String(key)) : []));
  const result: Fields = { ...attributes };
  for (const [name, value] of Object.entries(own)) {
    const appends = name.startsWith('+');
    const key = keyFor(result, appends ? name.slice(1) : name);
    if (appends) result[key] = [result[key], value].filter(isText).join(' ');
    else if (!references.includes(key)) result[key] = value;
  }
  return result;
}
