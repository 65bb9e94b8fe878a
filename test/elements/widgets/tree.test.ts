import { $, $$, click, codes, expect, mount, press, texts, type, until, write } from '../../support/page.ts';
import { expectAccessibleInBothSchemes, focusedText } from './looks.ts';
import { item, mountTree, row, TREE } from './tree-page.ts';

const shown = () => texts('[role=treeitem]').join(' ');

describe('FolderSortableTree', () => {
  it('gives each item its value and its position, and stores no position', async () => {
    const root = await mountTree({
      itemTemplate: ['~.name', '~._treeItemDepth', '~._treeItemIndex', '~._treeItemIndex1'],
    });
    expect(shown()).to.equal('a001 b101 c201 d112 e012');
    expect(root.data.tree).to.deep.equal(TREE);
    await write(root, 'tree', TREE.toReversed());
    expect(shown()).to.equal('e001 a012 b101 c201 d112');
  });

  it('counts $index down the items that show, and not in a list around the tree', async () => {
    const tree = { type: 'FolderSortableTree', dataLocation: '~~.tree', itemTemplate: ['~.name', { $expr: '$index' }] };
    const root = await mount({
      renderView: [{ type: 'Switch', content: '~~.once', singleOption: tree }],
      data: { once: [{}], tree: TREE },
    });
    await until(shown, 'a0 b1 c2 d3 e4');
    await write(root, 'tree.0.children.0.collapsed', true);
    expect([shown(), codes()]).to.deep.equal(['a0 b1 d2 e3', []]);
  });

  it('hands a position to conditions and reactions', async () => {
    const actions = [
      { what: 'hide', when: '~._treeItemDepth', isNot: 1 },
      { what: 'setData', on: 'click', path: '~~.picked', value: '~._treeItemIndex1' },
    ];
    const root = await mountTree({
      itemTemplate: { type: 'button', attributes: { class: 'pick' }, content: '~.name', actions },
    });
    expect(texts('.pick')).to.deep.equal(['b', 'd']);
    await click($$('.pick')[1]);
    expect(root.data.picked).to.equal(2);
  });

  it('collapses by its button or by a click on the item, in the data', async () => {
    const root = await mountTree();
    await click(row('b').querySelector('button'));
    expect([shown(), root.data.tree[0].children[0].collapsed]).to.deep.equal(['a b d e', true]);
    await click(row('a'));
    expect([shown(), row('a').ariaExpanded]).to.deep.equal(['a e', 'false']);
  });

  it('has only the collapse buttons of its template with manualDrag', async () => {
    const itemTemplate = ['~.name', { type: 'SortableTreeItemCollapseButton' }];
    await mountTree({ itemTemplate, sortableTreeOptions: { manualDrag: true, disableCollapseOnItemClick: true } });
    expect($$('button').map(({ parentNode }) => parentNode.localName)).to.deep.equal(
      Array(2).fill('rj-sortable-tree-item-collapse-button'),
    );
    await click(row('a'));
    await click($$('button')[1]);
    expect(shown()).to.equal('a b d e');
  });

  it('lets a field write to the real data, and keep its focus as the tree changes', async () => {
    const root = await mountTree({ itemTemplate: { type: 'TextField', label: 'Name', dataLocation: '~.name' } });
    const input = $$('input')[1];
    await click(input);
    await type(input, ' x');
    await write(root, 'tree', root.data.tree.toReversed());
    await press('ArrowLeft');
    await press('y');
    expect(document.activeElement === input).to.equal(true);
    expect(root.data.tree[1].children[0]).to.deep.equal({ ...TREE[0].children[0], value: { name: 'b yx' } });
  });

  it('is walked with the keys of a tree, and is one tab stop', async () => {
    await mountTree();
    row('a').focus();
    const seen = [];
    for (const key of [
      'ArrowRight',
      'ArrowLeft',
      'ArrowDown',
      'ArrowLeft',
      'End',
      'ArrowUp',
      'Home',
      'b',
      'ArrowRight',
      'ArrowDown',
    ]) {
      await press(key);
      seen.push(focusedText());
    }
    expect(seen.join('')).to.equal('bbdaedabbc');
    expect(texts('[tabindex="0"]')).to.deep.equal(['c']);
  });

  it('shows a branch by treeRootPath, with or without its base', async () => {
    const root = await mountTree({ treeRootPath: '~~.path', keepBaseItem: '~~.keep' });
    await write(root, 'path', '0.0');
    expect(shown()).to.equal('c');
    await write(root, 'keep', true);
    expect(shown()).to.equal('b c');
    await write(root, 'path', '7');
    expect(shown()).to.equal('');
  });

  it('waits for its data, skips what is no item, and reports what is no list', async () => {
    const root = await mountTree({}, null);
    await write(root, 'tree', [null, 'text', { id: 1, value: { name: 'a' } }]);
    expect([shown(), codes()]).to.deep.equal(['a', []]);
    await write(root, 'tree', { a: item('a') });
    await until(() => [shown(), codes()], ['', ['bad-value']]);
  });

  it('reports a collapse button outside a tree', async () => {
    await mount('renderView: [{ type: SortableTreeItemCollapseButton }]');
    await until(codes, ['bad-value']);
  });

  it('is accessible, also in mid-move and when empty', async () => {
    const root = await mountTree({ attributes: { 'aria-label': 'Files' } });
    await expectAccessibleInBothSchemes(root);
    row('e').focus();
    await press('Space');
    await expectAccessibleInBothSchemes(root);
    await write(root, 'tree', []);
    await expectAccessibleInBothSchemes(root);
    expect($('[aria-label=Files]').role).to.equal('group');
  });
});
