import { Owner } from '../../../src/store/index.ts';
import { layersOf, LOOSE, useStyles, type ActionContext, type Attributes, type View } from '../../../src/view/index.ts';
import { keepBeside, PLACEMENTS } from './position.ts';
import { RULES } from './rules.ts';

let lastId = 0;

/** The open panels, oldest first. Escape closes only the last. */
const stack: Panel[] = [];

/** A tooltip or a popover while it is open: a native popover in the top layer, beside the action's element. */
export class Panel {
  readonly element = document.createElement('div');
  /** Ends when it closes. */
  readonly owner: Owner;
  readonly #context: ActionContext;

  constructor(context: ActionContext, className: string, role: string) {
    this.#context = context;
    this.owner = new Owner(context.owner.group);
    Object.assign(this.element, { id: `rj-floating-${++lastId}`, popover: 'manual' });
    this.element.className = `rj-floating ${className} show`;
    this.element.setAttribute('role', role);
    this.element.toggleAttribute(LOOSE, true);
    this.element.appendChild(document.createElement('div')).className = 'rj-arrow';
  }

  /** Adds a box that shows a view. */
  addPart(className: string, view: View, attributes: () => Attributes = () => ({})): HTMLElement {
    const { scope, source } = this.#context;
    const part = this.element.appendChild(document.createElement('div'));
    const id = `${this.element.id}-${className}`;
    this.owner.watch(() => {
      const written = attributes();
      const classes = [className, written.className ?? []].flat();
      layersOf(part).setBase({ id, ...written, className: classes }, source);
    });
    this.owner.own(view.mount(scope.enter(scope.own, scope.template, 1), part, null));
    return part;
  }

  /** `dismiss` is called when the user, or the loss of its element, should close it. */
  show(placement: () => unknown, dismiss: () => void): void {
    const { element, outer, scope } = this.#context;
    const root = scope.runtime.host.element;
    // Away from its element, whose siblings and ancestors have rules and reactions of their own, but within a dialog,
    // outside which all is inert.
    const layer = outer.closest('dialog, [popover]');
    (layer && root.contains(layer) ? layer : root).append(this.element);
    useStyles(RULES, this.element);
    // With a `source`, Tab goes from the element into the panel.
    this.element.showPopover('popover' in element ? { source: element as HTMLElement } : undefined);
    stack.push(this);
    this.owner.watch(
      () => this.#checked(placement()),
      (side) => keepBeside(this.element, element, side, () => this.owner.defer(dismiss)),
    );
    this.onPage('keydown', (event) => {
      if (event.key !== 'Escape' || event.isComposing || !this.#takesEscape(event)) return;
      // Or it would close the Modal around it as well.
      event.preventDefault();
      dismiss();
    });
  }

  /** Listens to the whole page while it is open. */
  onPage<Type extends keyof DocumentEventMap>(type: Type, listener: (event: DocumentEventMap[Type]) => void): void {
    const page = this.element.ownerDocument;
    page.addEventListener(type, listener, true);
    this.owner.onDispose(() => page.removeEventListener(type, listener, true));
  }

  /** Adds an id to a list of them, such as `aria-describedby`, while it is open. */
  relate(attribute: string): void {
    const { element } = this.#context;
    const { id } = this.element;
    const others = (): string[] =>
      (element.getAttribute(attribute)?.split(/\s+/) ?? []).filter((other) => other !== id);
    element.setAttribute(attribute, [...others(), id].join(' '));
    this.owner.onDispose(() => {
      if (others().length > 0) element.setAttribute(attribute, others().join(' '));
      else element.removeAttribute(attribute);
    });
  }

  close(): void {
    if (stack.includes(this)) stack.splice(stack.indexOf(this), 1);
    this.owner.dispose();
    this.element.remove();
  }

  #takesEscape(event: KeyboardEvent): boolean {
    const target = event.composedPath()[0] as Element;
    const modal = target.closest?.('dialog:modal');
    const covered = modal && !modal.contains(this.element);
    return stack.at(-1) === this && !covered && !target.matches?.('[role=combobox][aria-expanded=true]');
  }

  #checked(placement: unknown): string {
    if (PLACEMENTS.includes(placement as string)) return placement as string;
    const place = this.#context.source.at('placement');
    const guess = { word: String(placement), among: PLACEMENTS };
    if (placement) place.report('bad-value', `There is no placement "${guess.word}".`, guess);
    return 'top';
  }
}
