// A row is one blueprint, with the views of its cells compiled into it.
import { isText } from '../../../src/base/index.ts';
import type { Source } from '../../../src/document/index.ts';
import { say, splitPath } from '../../../src/values/index.ts';
import {
  Blueprint,
  compileAttributes,
  compilerOf,
  isLoad,
  NO_ATTRIBUTES,
  patchAttributes,
  toText,
  type Attributes,
  type Cursor,
  type View,
} from '../../../src/view/index.ts';

/** A cell's own data is apart from the item, whose `content` or `attributes` would replace those that the cell writes. */
const CELLS = '_cells';

export function compileRow(columns: Source[], selectable: boolean): View {
  const blueprint = new Blueprint();
  const [, row] = addElement('tr', blueprint.start({}));
  if (selectable) addCheckbox(columns, row);
  columns.forEach((column, index) => addCell(column, index, row));
  return { mount: (scope, ...place) => blueprint.mount(scope.enter(scope.own, scope.own), ...place) };
}

function addElement(
  name: string,
  cursor: Cursor,
  prepare?: (element: Element) => void,
): [index: number, inside: Cursor] {
  const children: Cursor['siblings'] = [];
  const index = cursor.blueprint.add(cursor, {
    children,
    create(document) {
      const element = document.createElement(name);
      prepare?.(element);
      return element;
    },
  });
  return [index, { ...cursor, siblings: children, depth: cursor.depth + 1 }];
}

function addCell(column: Source, position: number, row: Cursor): void {
  const source = column.at('attributes');
  const attributes = compileAttributes(source);
  const [index, cell] = addElement('td', row, (element) =>
    patchAttributes(element, NO_ATTRIBUTES, attributes.constant?.value ?? NO_ATTRIBUTES, source),
  );
  if (!attributes.constant) {
    row.blueprint.bindings.push({
      update({ nodes, scope }, last = NO_ATTRIBUTES) {
        const now = attributes(scope);
        patchAttributes(nodes[index] as Element, last as Attributes, now, source);
        return now;
      },
    });
  }
  const content = column.at('content');
  if (content.value != null)
    compilerOf(column).add(content, { ...cell, keys: isLoad(content) ? [] : [CELLS, position] });
  else if (column.get('field') != null) addField(column.at('field'), cell);
}

function addField(field: Source, cell: Cursor): void {
  const path = splitPath(String(field.value));
  const index = cell.blueprint.add(cell, { create: (document) => document.createTextNode('') });
  cell.blueprint.bindings.push({
    update({ nodes, scope }, last = '') {
      const text = toText(scope.read(scope.own, path), field);
      return text === last ? text : ((nodes[index] as Text).data = text);
    },
  });
}

/** It is named after the first column that has a `field`, or else after the key. */
function addCheckbox(columns: Source[], row: Cursor): void {
  const field = columns.map((column) => column.get('field')).find(isText);
  const path = field === undefined ? undefined : splitPath(String(field));
  const [, cell] = addElement('td', row, (element) => element.setAttribute('class', 'rj-table-select'));
  const [index] = addElement('input', cell, (element) => element.setAttribute('type', 'checkbox'));
  row.blueprint.bindings.push({
    update({ nodes, scope }) {
      const box = nodes[index] as HTMLInputElement;
      const { selection } = scope.inherited;
      const key = selection!.keyOf(scope.own);
      const name = [path && scope.own.read(path), key].find((text) => isText(text) && text !== '');
      box.checked = selection!.has(key);
      box.disabled = key === undefined;
      box.setAttribute('aria-label', say(scope, 'rj.selectRow', 'Select {name}', { name: name ?? '' }));
    },
  });
  row.blueprint.setups.push(({ nodes, scope }) => {
    const box = nodes[index] as HTMLInputElement;
    box.addEventListener('change', () => scope.inherited.selection!.choose([scope.own], box.checked));
  });
}
