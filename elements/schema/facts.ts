import type { Path } from '../../src/base/index.ts';
import type { Cell, Scope } from '../../src/store/index.ts';
import { say } from '../../src/values/index.ts';
import { randomId } from '../fields/field.ts';
import { Shape } from './model/shape.ts';
import { blankItem, newItemOf } from './model/values.ts';
import { FACTS, type FieldFacts } from './model/views.ts';
import type { Slot } from './slot.ts';

/** What the view of a slot reads. */
export class SlotFacts implements FieldFacts {
  readonly #slot: Slot;
  readonly #scope: Scope;
  #helpId?: string;

  constructor(slot: Slot, scope: Scope) {
    this.#slot = slot;
    this.#scope = scope;
  }

  get label(): string {
    const { shape, parent, cell } = this.#slot;
    const title = shape.get('title');
    if (parent?.shape.kind === 'map') return title ?? say(this.#scope, 'rj.value', 'Value');
    if (!parent || parent.shape.kind === 'object') return title ?? String(cell.key);
    // The path is read to follow a row that moves.
    return title ?? `${new SlotFacts(parent, this.#scope).label} ${Number(cell.path.at(-1)) + 1}`;
  }

  get help(): string | undefined {
    return this.#slot.shape.get('description');
  }

  get helpId(): string {
    return (this.#helpId ??= randomId('rj-help'));
  }

  /** To the browser, which must refuse nothing that the schema allows. */
  get required(): boolean {
    const { member, shape, parent, value } = this.#slot;
    return member.required && !shape.nullable && !shape.loose && value !== '' && parent?.asks !== false;
  }

  get readOnly(): boolean {
    return this.#slot.readOnly;
  }

  get min(): number | undefined {
    const { shape, optional } = this.#slot;
    if (shape.kind === 'list') return optional ? undefined : shape.get('minItems');
    const least = shape.loose ? undefined : shape.get('minimum');
    // The browser counts its steps from here.
    return least === undefined || this.step ? least : Math.ceil(least);
  }

  get max(): number | undefined {
    const { shape } = this.#slot;
    if (shape.kind !== 'number') return shape.get(shape.kind === 'list' ? 'maxItems' : 'maxProperties');
    return shape.loose ? undefined : shape.get('maximum');
  }

  get step(): 'any' | undefined {
    return this.#slot.shape.get('type')?.includes('number') ? 'any' : undefined;
  }

  get options(): unknown[] {
    const { shape } = this.#slot;
    const choices = (shape.kind === 'choices' ? Shape.of(shape.item, undefined) : shape).choices ?? [];
    return choices.filter(({ value }) => value !== null);
  }

  /** The blank option stands for `null` too, and takes its title. */
  get placeholder(): string {
    const none = this.#slot.shape.choices?.find(({ value }) => value === null);
    return none && none.label !== 'null' ? none.label : '';
  }

  get newItem(): unknown {
    const { shape } = this.#slot;
    return shape.is('list') ? newItemOf(shape) : blankItem(shape);
  }

  get folded(): boolean {
    return this.#slot.folded;
  }

  get toggle(): string {
    return this.folded ? say(this.#scope, 'rj.add', 'Add') : say(this.#scope, 'rj.remove', 'Remove');
  }
}

/** Lets the views in a scope read some facts. One that is missing is `null`, or the data would be asked. */
export function withFacts(scope: Scope, facts: Partial<FieldFacts>, outer: Scope): Scope {
  const computed = (base: Cell, keys: Path): unknown =>
    keys[0] === FACTS && keys.length === 2
      ? (facts[keys[1] as keyof FieldFacts] ?? null)
      : outer.inherited.computed?.(base, keys);
  return scope.provide({ computed });
}
