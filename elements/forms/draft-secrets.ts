// Where passwords are. Three things tell: the fields that have shown, what was typed in a password input, and the
// document, for a field that has never shown. What holds for one item of a list holds for all, since items move.
import { deepEqual, isContainer, isRecord, readKey, type Fields, type Path } from '../../src/base/index.ts';
import type { Runtime } from '../../src/store/index.ts';
import { isReference, splitPath } from '../../src/values/index.ts';
import type { NodeContext } from '../../src/view/index.ts';
import type { Edit } from './draft-edits.ts';
import { markPassword, passwordPaths } from './draft-marks.ts';

/** Stands first in a path whose start is not known. */
const ANYWHERE = '…';

const generalise = (path: string): string => path.replace(/(^|\.)\d+(?=\.|$)/g, '$1*');

const watched = new WeakSet<Runtime>();

/** Marks wherever the text of a password input is written, though the input is a plain one or has been revealed. */
export function watchPasswords(runtime: Runtime): void {
  if (watched.has(runtime)) return;
  watched.add(runtime);
  const { store, host } = runtime;
  const revealed = new WeakSet<EventTarget>();
  new MutationObserver((changes) => {
    for (const { target, oldValue } of changes) if (oldValue?.toLowerCase() === 'password') revealed.add(target);
  }).observe(host.element, { subtree: true, attributeFilter: ['type'], attributeOldValue: true });
  let typed: string | undefined;
  const hear = (event: Event): void => {
    const input = event.composedPath()[0] as HTMLInputElement;
    typed = input.type === 'password' || revealed.has(input) ? input.value : undefined;
  };
  for (const type of ['input', 'change']) host.element.addEventListener(type, hear, true);
  store.observers.add(({ path, value, mode }) => {
    if (typed && value === typed) markPassword({ store, path: mode === 'add' ? [...path, 0] : [...path] });
  });
}

function mayBePassword(node: Fields): boolean {
  if (node.type === 'PasswordField') return true;
  if (!/^(input|Input|Html|\w+Field)$/.test(String(node.type))) return false;
  const written = [node.attributes, node.inputAttributes].flatMap((attributes) =>
    ['type', 'autocomplete', 'autoComplete'].map((name) => readKey(attributes, name)),
  );
  const changes = [node.attributeTransforms, node.actions].flat().filter((step) => readKey(step, 'name') === 'type');
  return /(?<![\w.])password\b/i.test(JSON.stringify([node.inputType, written, changes]));
}

/** The paths of a document's password fields. `here` is what `~` stands for, and `top` what `~~` does. */
function declaredIn(node: unknown, key = '', here = [ANYWHERE], top: string[] = []): string[][] {
  if (!isContainer(node)) return [];
  const locate = (text: unknown): string[] | undefined => {
    if (!isReference(text)) return undefined;
    const [head, ...keys] = splitPath(text).map(String);
    return [...(head === '~~' ? top : head === '~' ? here : [ANYWHERE]), ...keys];
  };
  let inside = here;
  if (isRecord(node)) {
    const place = locate(node.dataLocation);
    if (mayBePassword(node)) return [place ?? locate(readKey(node.attributes, 'value')) ?? [ANYWHERE, key]];
    if (node.type === 'DataForm') inside = place ?? here;
    else if (node.type === 'Repeater') inside = place ? [...place, '*'] : [ANYWHERE];
  }
  return Object.entries(node).flatMap(([name, child]) =>
    name === 'rjOptions'
      ? declaredIn(child, '', [ANYWHERE], [ANYWHERE])
      : declaredIn(child, Array.isArray(node) ? '' : name, inside, top),
  );
}

const declared = new WeakMap<object, string[]>();

function secretTest({ scope, source }: NodeContext): (path: Path) => boolean {
  const { top } = source;
  if (!declared.has(top))
    declared.set(
      top,
      declaredIn(top.value).map((path) => path.join('.')),
    );
  const all = [...declared.get(top)!, ...(passwordPaths.get(scope.runtime.store) ?? [])].map(generalise);
  const exact = new Set(all);
  const ends = all.filter((path) => path.startsWith(`${ANYWHERE}.`)).map((path) => path.slice(ANYWHERE.length));
  return (path) => {
    const text = generalise(path.join('.'));
    return exact.has(text) || ends.some((end) => `.${text}`.endsWith(end));
  };
}

/** The edits of the value at `start`, with no password in them, old or new. */
export function withoutSecrets(edits: Edit[], start: Path, node: NodeContext): Edit[] {
  const isSecret = secretTest(node);
  const strip = (value: unknown, path: Path): unknown => {
    if (Array.isArray(value))
      return value.map((item, at) => (isSecret([...path, at]) ? '' : strip(item, [...path, at])));
    if (!isRecord(value)) return value;
    const open = Object.entries(value).filter(([key]) => !isSecret([...path, key]));
    return Object.fromEntries(open.map(([key, child]) => [key, strip(child, [...path, key])]));
  };
  return edits.flatMap((edit) => {
    const path = [...start, ...edit.path];
    if (isSecret(path)) return [];
    const [value, before] = [strip(edit.value, path), strip(edit.before, path) as Edit['before']];
    return before && deepEqual(before, value) ? [] : [{ path: edit.path, value, before }];
  });
}
