import { readPath, startsWith, type Path } from '../../src/base/index.ts';
import type { Source } from '../../src/document/index.ts';
import type { Scope, Store } from '../../src/store/index.ts';
import { isExpression, isReference, Reference } from '../../src/values/index.ts';

/** A place in a subroot's data, and the reference that filled it. */
interface Link {
  readonly path: Path;
  readonly reference: Reference;
}

function findLinks(source: Source, path: Path = []): Link[] {
  if (isReference(source.value)) return [{ path, reference: new Reference(source.value) }];
  return isExpression(source.value)
    ? []
    : source.children().flatMap((child) => findLinks(child, [...path, child.key!]));
}

/** Repeats, in the outer data, each write of a subroot at or under a reference of its `dataOverride`. */
export function shareUpdates(store: Store, dataOverride: Source, scope: Scope, onShared: () => void): void {
  const links = findLinks(dataOverride);
  store.observers.add(({ path, mode, value, local }) => {
    const link = local ? undefined : links.find((candidate) => startsWith(path, candidate.path));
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
