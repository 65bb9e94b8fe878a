import { Chunk } from '../../src/base/index.ts';
import { defineElement, kind, value, view, type Control } from '../../src/view/index.ts';
import type { Combobox } from './autocomplete/combobox.ts';
import { Field, type Validatable } from './field.ts';
import { fieldProps, placeholder } from './props.ts';

// Only this shell is in the first download, so that the tag can be written in HTML.
const autocomplete = new Chunk(() => import('./autocomplete/index.ts'));

const searchUrl = kind('url', (source) => {
  const url = autocomplete.code.compileSearchUrl(source);
  return (scope) => (text: string) => url(scope, text);
});

export const autocompleteProps = {
  ...fieldProps,
  placeholder,
  src: searchUrl(
    'Answers a GET with a list of `{ value, label }`. `<reactive-json:autocomplete-field:input>` stands for the typed text.',
    { required: true },
  ),
  minChars: value('Shorter text is not searched for.', { default: 2, type: 'number' }),
  debounce: value('Milliseconds to wait after the last keystroke.', { default: 300, type: 'number' }),
  multiple: value('Stores a list of values.', { type: 'boolean' }),
  maxItems: value('With `multiple`: how many values may be chosen.', { type: 'number' }),
  clearOnSelect: value('With `multiple`: `false` keeps the text and the list after a pick.', { type: 'boolean' }),
  itemTemplate: view('A suggestion, in which `~` is the item. Its label by default.'),
  selectedTemplate: view('A chosen item, in which `~` is the item. Its label by default.'),
};

/**
 * A combobox that suggests items from a server, and stores the values of those that are chosen.
 *
 * @tagname rj-autocomplete-field
 */
export class RjAutocompleteField extends Field<typeof autocompleteProps> {
  static override readonly tag = 'rj-autocomplete-field';
  /** It has no input once an item is chosen, and its form must still hear of its value and its errors. */
  static readonly formAssociated = true;
  readonly #internals = this.attachInternals();
  #combobox?: Combobox;

  override get validatables(): Validatable[] {
    return this.#combobox?.validatables() ?? [];
  }

  /** As a native control has. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  formResetCallback(): void {
    this.#combobox?.clear();
    this.reset();
  }

  protected override start(): void {
    super.start();
    this.#combobox = new autocomplete.code.Combobox({
      field: this,
      placement: this.placement,
      cell: this.cell,
      internals: this.#internals,
      store: (value) => this.store(value),
      label: (attributes) => this.renderLabel(attributes),
      show: (view, scope) => this.show(view, scope),
      spread: (attributes) => this.spread(attributes),
    });
  }

  protected override render(): unknown {
    return this.#combobox?.render();
  }

  protected findControls(): Control[] {
    return [...this.querySelectorAll<Control>(':scope > div > input')];
  }

  protected edited({ value }: HTMLInputElement): void {
    this.#combobox?.typed(value);
  }

  protected showData(): void {
    this.#combobox?.updated();
  }
}

export const AutocompleteField = defineElement({
  description: 'Suggests items from a server as the user types, and stores the value of the one that is chosen.',
  props: autocompleteProps,
  element: RjAutocompleteField,
  needs: autocomplete,
});
