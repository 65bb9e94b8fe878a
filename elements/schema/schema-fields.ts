import { html, nothing } from 'lit';
import { readPath, startsWith } from '../../src/base/index.ts';
import { activity, applyChange, flushed, Signal, type Cell, type Cleanup } from '../../src/store/index.ts';
import { compileLocation, say } from '../../src/values/index.ts';
import {
  defineElement,
  isFirstWrong,
  isHidden,
  kind,
  location,
  RjElement,
  wasTried,
  type Control,
  type View,
} from '../../src/view/index.ts';
import { FORM_ERROR_RULES } from '../fields/notes.ts';
import { Builder } from './builder.ts';
import { faultsIn, meets, type Fault } from './model/faults.ts';
import { Shape } from './model/shape.ts';
import { complete } from './model/values.ts';
import { compileOverrides } from './overrides.ts';
import { filledBy, findIn } from './parts.ts';
import { eachPlaceIn } from './places.ts';
import { Slot } from './slot.ts';
import { compileSchema, type Plan } from './written.ts';

const overrides = kind('literal', compileOverrides);

const props = {
  schema: kind('value', compileSchema)('A JSON Schema, or a reference to one. Its texts are only text.', {
    required: true,
    type: 'object',
  }),
  dataLocation: location('The value that the schema describes. By default, `~`.'),
  fields: overrides('By path, as in `home.town` or `lines.*.qty`: properties to lay over the field there.', {
    type: 'object',
  }),
};

const WRONG = ':is(:invalid, [aria-invalid=true]):not(fieldset)';

/** A record that is not there yet is an empty one. */
function toSend({ top }: Plan, value: unknown): unknown {
  const isRecord = Shape.of(top, undefined).is('object', 'map');
  return complete(top, value ?? (isRecord ? {} : value));
}

/**
 * The fields for a JSON Schema. To its form it is one more control, which answers for the faults that no field shows.
 *
 * @tagname rj-schema-fields
 */
export class RjSchemaFields extends RjElement<typeof props> {
  static override readonly tag = 'rj-schema-fields';
  /** @internal */
  static readonly formAssociated = true;
  static override readonly rules = `${FORM_ERROR_RULES}
    rj-schema-fields fieldset > .rj-field-help { margin-bottom: .75rem; font-size: .875em }
    .rj-schema-map > * > * > * > :is(.rj-repeater-up, .rj-repeater-down) { display: none !important }`;

  readonly #internals = this.attachInternals();
  /** The faults that have no field to show them. They are looked for once the form has been refused. */
  readonly #problems = new Signal<Fault[]>([]);
  #due = false;
  #view?: View;
  #check?: () => void;

  /** @internal */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  protected override start(): void {
    this.#view = filledBy((anchor, block) =>
      block.watch(
        () => this.args.schema,
        (plan) => plan && this.#showPlan(plan, anchor),
      ),
    );
    this.addEventListener('invalid', (event) => this.#onInvalid(event), true);
  }

  /** @internal */
  formResetCallback(): void {
    this.#due = false;
    this.#problems.set([]);
  }

  protected override render(): unknown {
    const { scope } = this.placement;
    const texts = this.#problems.get().map(({ labels, words }) => {
      const message = say(scope, ...words);
      return labels.length > 0
        ? say(scope, 'rj.about', '{name}: {message}', { name: labels.join(' › '), message })
        : message;
    });
    const problems = [...new Set(texts)].map((text) => html`<p>${text}</p>`);
    const error = html`<div class="rj-form-error" role="alert" tabindex="-1">${problems}</div>`;
    return html`${this.show(this.#view)}${texts.length > 0 ? error : nothing}`;
  }

  #showPlan(plan: Plan, anchor: ChildNode): Cleanup {
    const { args, scope, source, owner } = this.placement;
    const cell = args.dataLocation ?? scope.template;
    const builder = new Builder(source, scope, plan.complain);
    const block = builder.mount(new Slot(cell, plan.top), scope, anchor);
    const { form } = scope.inherited;
    const finish = (sent: unknown): unknown => finishIn(sent, form!.record, cell, plan);
    form?.finishers.add(finish);
    block.watch(
      () => {
        const value = toSend(plan, cell.get());
        if (isHidden(this) || meets(plan.top, value)) return undefined;
        // Any write may hide the field that was showing a fault. A root that has left the page must not be held for that.
        if (scope.runtime.connected.get()) activity.track();
        return { value };
      },
      (wrong) => {
        const check = (this.#check = () =>
          this.#answerFor(wrong ? () => untoldFaults(plan, wrong.value, builder) : undefined));
        // Once the fields have had their say.
        void flushed().then(() => check === this.#check && check());
      },
    );
    return () => {
      form?.finishers.delete(finish);
      this.#check = undefined;
      this.#answerFor(undefined);
      if (owner.disposed) block.dispose();
      else block.remove();
    };
  }

  /** Stops its form, unless a field does. `faults` is missing when the value is right. */
  #answerFor(faults: (() => Fault[]) | undefined): void {
    const stops = !!faults && !this.querySelector(':invalid:not(fieldset)');
    this.#internals.setValidity({ customError: stops }, stops ? ' ' : '');
    this.#due &&= !!faults;
    if (this.#due || this.#problems.get().length > 0) this.#problems.set(this.#due ? faults!() : []);
  }

  #onInvalid(event: Event): void {
    if (!this.#due) {
      this.#due = true;
      this.#check?.();
    }
    if (event.target !== this) return;
    event.preventDefault();
    const control = this as unknown as Control;
    if (!isFirstWrong(control) || (event.isTrusted && !wasTried(control))) return;
    setTimeout(() => this.querySelector<HTMLElement>(':scope > .rj-form-error')?.focus());
  }
}

/** The faults of a value that are in no field which speaks for itself. */
function untoldFaults({ top }: Plan, value: unknown, { fields }: Builder): Fault[] {
  const speaking = [...fields].filter(([, block]) => findIn(block, WRONG)).map(([slot]) => slot.path);
  return faultsIn(top, value).filter(({ path }) => !speaking.some((start) => startsWith(path, start)));
}

/** What a DataForm is about to send, with the value of a schema as that has checked it. */
function finishIn(sent: unknown, record: Cell, cell: Cell, plan: Plan): unknown {
  if (cell.store !== record.store || !startsWith(cell.path, record.path)) return sent;
  const path = cell.path.slice(record.path.length);
  return applyChange(sent, { path, value: toSend(plan, readPath(sent, path)) });
}

export const SchemaFields = defineElement({
  description: 'The fields for a JSON Schema, which also validates their value.',
  props,
  element: RjSchemaFields,
  places(node, scope, visitor, hidden) {
    const plan = compileSchema(node.at('schema'))(scope);
    const cell = compileLocation(node.at('dataLocation'))(scope) ?? scope.template;
    if (plan) eachPlaceIn(new Slot(cell, plan.top), node, scope, visitor, hidden);
  },
});
