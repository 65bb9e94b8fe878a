import type { Source } from '../../src/document/source.ts';
import { readPath, type Path } from '../../src/store/data.ts';
import type { Scope } from '../../src/store/scope.ts';
import type { Store } from '../../src/store/store.ts';
import { isReference, Reference } from '../../src/values/reference.ts';

/** A place in a subroot's data, and the reference that filled it. */
interface Link {
  readonly path: Path;
  readonly reference: Reference;
}

function findLinks(source: Source, path: Path = []): Link[] {
  if (isReference(source.value)) return [{ path, reference: new Reference(source.value) }];
  return source.has('$expr') ? [] : source.children().flatMap((child) => findLinks(child, [...path, child.key!]));
}

const startsWith = (path: Path, start: Path): boolean =>
  start.every((key, index) => String(key) === String(path[index]));

/** Repeats, in the outer data, each write of a subroot at or under a reference of its `dataOverride`. */
export function shareUpdates(store: Store, dataOverride: Source, scope: Scope, onShared: () => void): void {
  const links = findLinks(dataOverride);
  store.observers.add(({ path, mode, value, local }) => {
    const link = local
      ? undefined
      : links.find((candidate) => candidate.path.length <= path.length && startsWith(path, candidate.path));
    if (!link) return;
    const outer = link.reference.locate(scope);
    // Under a DataFilter the subroot was given less than there is, so its positions are not the outer ones.
    const rest = scope.inherited.filter ? realKeys(scope, link, path) : path.slice(link.path.length);
    dataOverride.attempt(() => outer.at(rest).write(value, mode));
    onShared();
  });
}

function realKeys(scope: Scope, link: Link, path: Path): Path {
  let cell = link.reference.locate(scope);
  return path.slice(link.path.length).map((key) => {
    const real = Array.isArray(cell.value) ? (readPath(scope.keys(cell), [key]) ?? cell.value.length) : key;
    cell = cell.child(real as number);
    return cell.key;
  });
}
