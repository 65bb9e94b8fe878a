import { CORE_SCHEMA, loadAll, mergeTag } from 'js-yaml';
import { textOf, withClass } from './shared.ts';
import { SourceTabs, TABS_RULES } from './source-tabs.ts';

/** A few lines of aliases can stand for more values than a page can hold. */
const MAX_VALUES = 100_000;

/** Examples are often fragments. One that is no valid YAML is still worth reading, so the JSON tab only says why not. */
function toJson(yaml: string): string {
  let count = 0;
  const counted = (_key: string, value: unknown): unknown => {
    if (++count > MAX_VALUES) throw new RangeError(`it has more than ${MAX_VALUES} values`);
    return value;
  };
  try {
    const documents = loadAll(yaml, { schema: CORE_SCHEMA.withTags(mergeTag) });
    return documents.map((document) => JSON.stringify(document, counted, 2)).join('\n');
  } catch (error) {
    return `// This YAML cannot be shown as JSON: ${(error as Error).message.split('\n')[0]}`;
  }
}

/**
 * Shows `yamlSerializedContent` as it is written, and as JSON.
 *
 * @tagname rj-tabbed-serializer
 */
export class TabbedSerializer extends SourceTabs {
  static override readonly tag = 'rj-tabbed-serializer';
  static override readonly rules = TABS_RULES;

  protected override render(): unknown {
    const yaml = textOf(this.evaluate(this.props.yamlSerializedContent), 'yamlSerializedContent');
    return this.renderTabs({ YAML: () => yaml, JSON: () => toJson(yaml) }, withClass(this, 'rj-code'));
  }
}
