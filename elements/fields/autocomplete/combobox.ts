import { html, nothing } from 'lit';
import type { Cell, Cleanup, Scope } from '../../../src/store/index.ts';
import { say } from '../../../src/values/index.ts';
import {
  asText,
  isHidden,
  useStyles,
  whileInTree,
  type Attributes,
  type Placement,
  type View,
} from '../../../src/view/index.ts';
import type { autocompleteProps } from '../autocomplete-field.ts';
import { shownValue } from '../binding.ts';
import { randomId, type Field, type Validatable } from '../field.ts';
import { labelText, scopeOfItem } from '../options.ts';
import { chosenItems, remember, sameValue, valuesIn } from './choices.ts';
import { FormEntry } from './form-entry.ts';
import { RULES } from './rules.ts';
import { Search, type Item } from './search.ts';

/** What the widget needs of its element. */
interface Host {
  readonly field: Field;
  readonly placement: Placement<typeof autocompleteProps>;
  readonly cell: Cell;
  readonly internals: ElementInternals;
  store(value: unknown): void;
  label(attributes: Attributes): unknown;
  show(view: View, scope: Scope): unknown;
  spread(attributes: Attributes): unknown;
}

/** The markup and the behaviour of an AutocompleteField, after the WAI-ARIA pattern of a combobox. */
export class Combobox {
  readonly #host: Host;
  readonly #search: Search;
  readonly #entry: FormEntry;
  readonly #id = randomId('autocomplete');
  readonly #scopes = new WeakMap<Item, Scope>();
  #values: unknown[] = [];
  /** If the element that has the focus goes, another must take it. */
  #refocus = false;

  constructor(host: Host) {
    const { field, placement } = (this.#host = host);
    const { owner, scope } = placement;
    this.#search = new Search(placement, () => field.requestUpdate());
    this.#entry = new FormEntry(host.internals);
    // Deferred, so that it finds the field in the page.
    owner.defer(() => {
      whileInTree(scope.runtime, owner, () => void useStyles(RULES, field));
      scope.runtime.whileConnected(owner, () => this.#join());
    });
  }

  get #args(): Host['placement']['args'] {
    return this.#host.placement.args;
  }

  get #multiple(): boolean {
    return this.#args.multiple === true;
  }

  get #full(): boolean {
    return this.#values.length >= (this.#multiple ? Number(this.#args.maxItems) || Infinity : 1);
  }

  get #locked(): boolean {
    const { disabled, readOnly, readonly } = this.#args.inputAttributes;
    return Boolean(disabled || readOnly || readonly);
  }

  validatables(): Validatable[] {
    return [...this.#host.field.controls, this.#entry];
  }

  typed(text: string): void {
    this.#search.find(text);
  }

  clear(): void {
    this.#search.clear();
    for (const input of this.#host.field.controls) input.value = '';
  }

  render(): unknown {
    const host = this.#host;
    const { attributes, inputAttributes } = this.#args;
    const search = this.#search;
    this.#refocus ||= host.field.matches(':focus-within');
    const values = valuesIn(shownValue(host.cell, this.#args));
    this.#values = this.#multiple ? values : values.slice(0, 1);
    const chosen = chosenItems(host.cell, this.#values, search.items).map((item) => this.#renderChosen(item));
    const id = asText(inputAttributes.id) || this.#id;
    const labelId = this.#args.labelAttributes.id ?? `${id}-label`;
    const label = host.label({ htmlFor: id, id: labelId });
    const name = label === nothing ? undefined : { 'aria-labelledby': labelId };
    const open = search.open && !this.#full;
    const root = { ...(name && { role: 'group', ...name }), ...attributes };
    const className = ['rj-autocomplete', attributes.className].flat();
    return html`<div ${host.spread({ ...root, className })}>${[
      label,
      this.#multiple ? chosen : nothing,
      this.#full ? nothing : this.#renderInput(id, open, label !== nothing),
      this.#multiple ? nothing : chosen,
      search.loading ? html`<span class="rj-autocomplete__loading" aria-live="polite">&hellip;</span>` : nothing,
      open ? this.#renderList() : nothing,
    ]}</div>`;
  }

  updated(): void {
    const { field } = this.#host;
    const { name = field.formName(this.#multiple), required } = this.#args.inputAttributes;
    const focusable = field.controls[0] ?? [...field.querySelectorAll('button')].at(-1);
    this.#entry.update(asText(name), this.#values, Boolean(required) && !isHidden(field), focusable);
    if (this.#refocus && !field.matches(':focus-within')) focusable?.focus();
    this.#refocus = false;
    field.querySelector('.rj-autocomplete__item.is-active')?.scrollIntoView({ block: 'nearest' });
  }

  #join(): Cleanup {
    const { field } = this.#host;
    const search = this.#search;
    const page = field.ownerDocument;
    const closeOutside = (event: Event): void => {
      if ((search.open || search.loading) && !event.composedPath().includes(field)) search.close();
    };
    page.addEventListener('mousedown', closeOutside, true);
    return () => {
      page.removeEventListener('mousedown', closeOutside, true);
      search.close();
    };
  }

  #renderInput(id: string, open: boolean, labelled: boolean): unknown {
    const { placeholder, inputAttributes, attributes } = this.#args;
    const search = this.#search;
    const { required, className, ...given } = inputAttributes;
    const all = {
      type: 'text',
      autocomplete: 'off',
      placeholder,
      'aria-label':
        labelled || given.id
          ? undefined
          : attributes['aria-label'] || placeholder || say(this.#host.placement.scope, 'rj.search', 'Search'),
      'aria-required': required ? true : undefined,
      ...given,
      id,
      // The form gets the chosen values, and not the text of a search.
      name: undefined,
      className: ['rj-autocomplete__input', className].flat(),
      role: 'combobox',
      'aria-autocomplete': 'list',
      'aria-expanded': open,
      'aria-controls': open ? `${this.#id}-list` : undefined,
      'aria-activedescendant': open && search.active >= 0 ? `${this.#id}-${search.active}` : undefined,
    };
    return html`<input ${this.#host.spread(all)} @keydown=${this.#onKey} @click=${() => search.reopen()} @blur=${() => search.close()}>`;
  }

  #renderList(): unknown {
    const { items, active } = this.#search;
    const options = items.map((item, index) => {
      const stored = this.#values.some((value) => sameValue(value, item.value));
      const className = `rj-autocomplete__item${stored ? ' is-selected' : ''}${index === active ? ' is-active' : ''}`;
      const content = this.#show(this.#args.itemTemplate, item) ?? html`<div>${labelText(item)}</div>`;
      const pick = (event: MouseEvent): void => void (event.button === 0 && this.#pick(item));
      return html`<div id="${this.#id}-${index}" class=${className} role="option" aria-selected=${this.#multiple ? stored : index === active} @mousedown=${pick}>${content}</div>`;
    });
    // The focus stays in the input, whatever part of the list is pressed.
    return html`<div id="${this.#id}-list" class="rj-autocomplete__dropdown" role="listbox" tabindex="-1" aria-label=${say(this.#host.placement.scope, 'rj.suggestions', 'Suggestions')} aria-multiselectable=${this.#multiple} @mousedown=${(event: Event) => event.preventDefault()}>${options}</div>`;
  }

  #renderChosen(item: Item): unknown {
    const [box, button, key, english] = this.#multiple
      ? ['tag', 'tag-remove', 'rj.remove', 'Remove']
      : ['selected', 'clear', 'rj.clear', 'Clear'];
    const label = say(this.#host.placement.scope, key, english);
    const content = this.#show(this.#args.selectedTemplate, item) ?? html`<span>${labelText(item)}</span>`;
    return html`<span class="rj-autocomplete__${box}">${content}<button type="button" class="rj-autocomplete__${button}" aria-label=${label} aria-description=${labelText(item)} ?disabled=${this.#locked} @click=${() => this.#remove(item)}>&times;</button></span>`;
  }

  #show(view: View | undefined, item: Item): unknown {
    if (!view) return undefined;
    if (!this.#scopes.has(item)) this.#scopes.set(item, scopeOfItem(this.#host.placement.scope, item));
    return this.#host.show(view, this.#scopes.get(item)!);
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const search = this.#search;
    const { key } = event;
    if (event.isComposing) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      if (!search.open) search.reopen();
      if (!event.altKey) search.move(key === 'ArrowDown' ? 1 : -1);
    } else if (key === 'Enter' && search.open) {
      const item = search.items[search.active];
      if (item) this.#pick(item);
      else search.close();
    } else if (key === 'Escape') {
      const { open } = search;
      search.close();
      // With no list to close, the key is for a dialog around the field.
      if (!open) return;
      event.stopPropagation();
    } else return;
    event.preventDefault();
  };

  #pick(item: Item): void {
    remember(this.#host.cell, item);
    if (this.#values.some((value) => sameValue(value, item.value))) this.#remove(item);
    else if (!this.#full) this.#host.store(this.#multiple ? [...this.#values, item.value] : item.value);
    if (!this.#multiple || this.#args.clearOnSelect !== false) this.clear();
  }

  #remove(item: Item): void {
    this.#host.store(this.#multiple ? this.#values.filter((value) => !sameValue(value, item.value)) : null);
    // Safari gives a button no focus when it is clicked.
    this.#refocus = true;
  }
}
