// Where the user is: the focus, the caret, and how far things are scrolled.
import type { Note } from './edits.ts';

type Typed = HTMLInputElement | HTMLTextAreaElement;

export function noteFocus(elements: Element[]): Note[] {
  const { activeElement } = (elements[0]?.getRootNode() ?? {}) as Partial<DocumentOrShadowRoot>;
  if (!activeElement || !elements.includes(activeElement)) return [];
  const putCaret = noteCaret(activeElement as Typed);
  const redo = (twin: Element): void => {
    (twin as HTMLElement).focus({ preventScroll: true });
    putCaret?.(twin as Typed);
  };
  return [{ element: activeElement, redo }];
}

function noteCaret(control: Typed): ((twin: Typed) => void) | undefined {
  const { selectionStart, selectionEnd, selectionDirection, type } = control;
  if (type === 'email' || type === 'number') return noteHiddenCaret(control as HTMLInputElement);
  if (selectionStart == null) return undefined;
  return (twin) => twin.setSelectionRange(selectionStart, selectionEnd, selectionDirection!);
}

/** Digits, which a number takes anywhere. */
const PROBE = '0970790';

/** These inputs keep their caret from scripts, and a number the "1." that it was typed as. Typing in one tells both. */
function noteHiddenCaret(control: HTMLInputElement): ((twin: Typed) => void) | undefined {
  const page = control.ownerDocument;
  const { value } = control;
  control.addEventListener('input', (event) => event.stopPropagation());
  page.execCommand('insertText', false, PROBE);
  const [before = '', after] = control.value.split(PROBE);
  control.value = value;
  if (after === undefined) return undefined;
  return (twin) => {
    const input = twin as HTMLInputElement;
    if (input.value !== value) return;
    const { type } = input;
    if (type === 'number' && `${value}.` === before + after) {
      input.select();
      page.execCommand('insertText', false, before + after);
      return;
    }
    input.type = 'text';
    input.setSelectionRange(before.length, value.length - after.length);
    input.type = type;
  };
}

/** Of the markup, and of all around it: a browser may lay the page out while the view is half built. */
export function noteScrolling(elements: Element[], root: Element): Note[] {
  const around = [];
  for (let element: Element | null = root; element; element = element.parentElement) around.push(element);
  return [...elements, ...around].flatMap((element) => {
    const { scrollTop: top, scrollLeft: left } = element;
    return top || left ? { element, redo: (twin) => twin.scrollTo({ top, left, behavior: 'instant' }) } : [];
  });
}
