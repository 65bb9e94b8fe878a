// A live view takes the place of rendered markup, with all that the user did to that.
import { flushed } from '../../store/index.ts';
import { composing, isElement, nodesBetween, renderedEnd, type Control } from '../../view/index.ts';
import { noteEdit, type Note } from './edits.ts';
import { noteFocus, noteScrolling } from './position.ts';
import { Twins } from './twins.ts';

const POLL_MS = 50;
/** A press may last, as in a drag, and some touch screens never end one. */
const LONGEST_PRESS_MS = 1000;

/** Resolves once the markup has all arrived, and the user is not amid something that no script can read or make. */
export async function whenReady(root: HTMLElement): Promise<void> {
  const page = root.ownerDocument;
  const isArriving = (): boolean => page.readyState === 'loading' && !renderedEnd(root, 'template');
  const isTyping = (): boolean => {
    const control = root.querySelector<Control>(':is(input, textarea):focus');
    return !!control && (composing.has(control) || control.validity.badInput);
  };
  // A click is lost if its element goes between the press and the release.
  const isPressing = (waited: number): boolean => waited < LONGEST_PRESS_MS && !!root.querySelector(':active');
  for (let waited = 0; isArriving() || isTyping() || isPressing(waited); waited += POLL_MS)
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
}

/** Removes the markup, and has `mount` build the view in the same task. Resolves once the user's edits are made again. */
export async function takeOver(root: HTMLElement, mount: () => void): Promise<void> {
  const start = renderedEnd(root, 'style');
  const end = renderedEnd(root, 'template');
  // A filter may have taken the end away. The view's own marks are comments.
  const nodes = start ? nodesBetween(start, end ?? root.lastChild!).filter((node) => end || !isComment(node)) : [];
  const elements = nodes.flatMap((node) => (isElement(node) ? [node, ...node.querySelectorAll('*')] : []));
  const twins = new Twins(root, elements);
  const edits = elements.flatMap((element) => noteEdit(element) ?? []);
  const position = [...noteFocus(elements), ...noteScrolling(elements, root)];
  for (const node of nodes) node.remove();
  mount();
  await redo([...edits, ...position], twins);
}

const isComment = (node: Node): boolean => node.nodeType === Node.COMMENT_NODE;

/** A generous count of the microtasks that a view needs before all of it is there, its subroots too. */
const PATIENCE = 1000;

/** Does each note again on its element's twin. One may bring the twin of another into the view, so those left go round. */
async function redo(notes: Note[], twins: Twins): Promise<void> {
  // Waiting for a task would let a frame or a keystroke in.
  for (let turn = 0; notes.length > 0 && turn < PATIENCE; turn++) await flushed();
  for (let before = Infinity; notes.length > 0 && notes.length < before;) {
    before = notes.length;
    const found = twins.find(notes.map(({ element }) => element));
    const left = [];
    for (const note of notes) {
      const twin = found.get(note.element);
      if (twin?.isConnected) note.redo(twin);
      else left.push(note);
      await flushed();
    }
    notes = left;
  }
}
