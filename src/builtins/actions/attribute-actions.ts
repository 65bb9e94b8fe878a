import * as transformers from '../transformers/index.ts';
import { isRecord, mapFields } from '../../base/index.ts';
import { cssName, cssValue, type ActionDefinition, type TransformerDefinition } from '../../view/index.ts';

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
