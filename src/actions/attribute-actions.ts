import type { ActionDefinition, TransformerDefinition } from '../plugins/definitions.ts';
import { isRecord, mapFields } from '../store/data.ts';
import { transformers } from '../transformers/index.ts';
import { cssName, cssValue } from '../view/attributes/style.ts';

/** The same edits as the transformers of those names. An action sees a style as the text that the DOM has. */
export const attributeActions = mapFields<TransformerDefinition, ActionDefinition>(
  transformers,
  ({ description, props, transform }) => ({
    description,
    props,
    edit(attributes, args, context) {
      const asText = args.name === 'style' && typeof args.value === 'string';
      return transform(asText ? { ...attributes, style: styleText(attributes.style) } : attributes, args, context);
    },
  }),
);

/** A style as CSS text. */
function styleText(style: unknown): unknown {
  if (!isRecord(style)) return style;
  return Object.entries(style)
    .map(([name, value]) => [cssName(name), cssValue(cssName(name), value)])
    .flatMap(([name, value]) => (value ? `${name}: ${value};` : []))
    .join(' ');
}
