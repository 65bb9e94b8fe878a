import { sendKeys, sendMouse } from '@web/test-runner-commands';
import fc from 'fast-check';
import { $, $$, expect, middleOf, mount, press, texts, until, write } from '../../support/page.ts';
import { focusedText } from './looks.ts';
import { item, mountTree, outline, row, TREE } from './tree-page.ts';

async function moveByKeys(name, ...arrows) {
  row(name).focus();
  for (const key of ['Space', ...arrows.map((arrow) => `Arrow${arrow}`), 'Space']) await press(key);
}

/** Presses on an element, and takes the mouse to just under a row, some levels further in. */
async function dragUnder(from, name, levels = 0) {
  const [x, y] = middleOf(from);
  await sendMouse({ type: 'move', position: [x, y] });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: [x + levels * 24, Math.round(row(name).getBoundingClientRect().bottom)] });
}
const release = () => sendMouse({ type: 'up' });

describe('sorting a tree by keyboard', () => {
  const moves = [
    ['e', ['Up'], 'e a(b(c) d)'],
    ['a', ['Down'], 'e a(b(c) d)'],
    ['d', ['Up'], 'a(d b(c)) e'],
    ['e', ['Right'], 'a(b(c) d e)'],
    ['e', ['Right', 'Right'], 'a(b(c) d(e))'],
    ['b', ['Left'], 'a(d) b(c) e'],
    ['a', ['Down', 'Right'], 'e(a(b(c) d))'],
    ['a', ['Up', 'Left', 'Right'], 'a(b(c) d) e'],
  ];
  for (const [name, arrows, wanted] of moves) {
    it(`takes ${name} ${arrows.join(', ')}, and keeps the focus on it`, async () => {
      const root = await mountTree();
      await moveByKeys(name, ...arrows);
      await until(() => [outline(root.data.tree), focusedText()], [wanted, name]);
    });
  }

  it('moves at once with Alt, and says where to', async () => {
    const root = await mountTree();
    row('e').focus();
    await sendKeys({ down: 'Alt' });
    await press('ArrowRight');
    await sendKeys({ up: 'Alt' });
    expect([outline(root.data.tree), $('[aria-live]').textContent]).to.deep.equal([
      'a(b(c) d e)',
      'Moved e. Position 3 in a.',
    ]);
  });

  it('gives a move up on Escape, or when the tree changes under it', async () => {
    const root = await mountTree();
    for (const interrupt of [() => press('Escape'), () => write(root, 'tree.2', item('f'))]) {
      row('e').focus();
      await press('Space');
      await press('ArrowUp');
      await interrupt();
      expect($$('.rj-tree-marker')).to.have.length(0);
    }
    expect(outline(root.data.tree)).to.equal('a(b(c) d) e f');
  });

  it('opens a collapsed item that it drops into, and gives a leaf its list', async () => {
    const root = await mountTree({}, [
      item('a', [item('b')], { collapsed: true }),
      { id: 'c', value: { name: 'c' } },
      item('d'),
    ]);
    await moveByKeys('d', 'Right');
    await moveByKeys('c', 'Right');
    await until(() => [outline(root.data.tree), texts('[role=treeitem]').join('')], ['a(b c(d))', 'abcd']);
  });

  const limits = {
    maxDepth: [{ maxDepth: 1 }, TREE, 'e', ['Right', 'Right'], 'a(b(c) d e)'],
    'maxDepth, counting what the item holds': [{ maxDepth: 2 }, TREE, 'a', ['Down', 'Right'], 'e a(b(c) d)'],
    'an absolute maxDepth in a branch': [{ maxDepth: 1, treeRootPath: '0' }, TREE, 'd', ['Right'], 'a(b(c) d) e'],
    'a relative one': [
      { maxDepth: 1, treeRootPath: '0', maxDepthIsAbsolute: false },
      TREE,
      'd',
      ['Right'],
      'a(b(c d)) e',
    ],
    keepBaseItem: [{ treeRootPath: '0', keepBaseItem: true }, TREE, 'c', ['Left', 'Left'], 'a(b c d) e'],
    disableSorting: [{ sortableTreeOptions: { disableSorting: true } }, TREE, 'a', ['Down'], 'a(b(c) d) e'],
    canRootHaveChildren: [{ sortableTreeOptions: { canRootHaveChildren: false } }, TREE, 'd', ['Left'], 'a(b(c) d) e'],
    canHaveChildren: [{}, [item('a', [], { canHaveChildren: false }), item('b')], 'b', ['Right'], 'a b'],
  };
  for (const [limit, [options, tree, name, arrows, wanted]] of Object.entries(limits)) {
    it(`obeys ${limit}`, async () => {
      const root = await mountTree(options, tree);
      await moveByKeys(name, ...arrows);
      expect(outline(root.data.tree)).to.equal(wanted);
    });
  }

  it('keeps the items that a DataFilter hides', async () => {
    const root = await mount({
      renderView: [
        {
          type: 'DataFilter',
          filters: [{ subjectsWithProperty: 'id', andConditions: [{ whenFilterableData: 'id', isNot: 'b' }] }],
          content: { type: 'FolderSortableTree', dataLocation: '~~.tree', itemTemplate: '~.name' },
        },
      ],
      data: { tree: ['a', 'b', 'c', 'd'].map((id) => item(id)) },
    });
    await moveByKeys('d', 'Up');
    expect([outline(root.data.tree), texts('[role=treeitem]').join('')]).to.deep.equal(['a b d c', 'adc']);
  });

  it('loses no item and shows the data, whatever the moves', async () => {
    const move = fc.tuple(
      fc.constantFrom(...'abcde'),
      fc.array(fc.constantFrom('Up', 'Down', 'Left', 'Right'), { maxLength: 4 }),
    );
    const property = fc.asyncProperty(fc.array(move, { maxLength: 12 }), async (moves) => {
      const root = await mountTree();
      for (const [name, arrows] of moves) {
        for (const key of [' ', ...arrows.map((arrow) => `Arrow${arrow}`), ' ']) {
          row(name).dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
        }
        await root.updateComplete;
      }
      const order = outline(root.data.tree).match(/\w/g);
      expect(texts('[role=treeitem]')).to.deep.equal(order);
      expect(order.toSorted().join('')).to.equal('abcde');
      root.remove();
    });
    await fc.assert(property, { seed: 7, numRuns: 40 });
  });
});

describe('sorting a tree by pointer', () => {
  it('reorders with one write, and the drag collapses nothing', async () => {
    const root = await mountTree();
    const changes = [];
    root.addEventListener('rj-change', ({ detail }) => changes.push(detail.paths));
    await dragUnder(row('b'), 'd');
    expect(changes).to.deep.equal([]);
    await release();
    await until(
      () => [outline(root.data.tree), texts('[role=treeitem]').join(''), changes.length],
      ['a(d b(c)) e', 'adbce', 1],
    );
  });

  it('nests by moving sideways', async () => {
    const root = await mountTree();
    await dragUnder(row('e'), 'c', 3);
    await release();
    await until(() => outline(root.data.tree), 'a(b(c(e)) d)');
  });

  it('gives up on Escape', async () => {
    const root = await mountTree();
    await dragUnder(row('b'), 'd');
    await press('Escape');
    await release();
    expect(root.data.tree).to.deep.equal(TREE);
  });

  it('drags only by the handle with manualDrag', async () => {
    const root = await mountTree({ sortableTreeOptions: { manualDrag: true } });
    await dragUnder(row('a'), 'e');
    await release();
    expect(outline(root.data.tree)).to.equal('a(b(c) d) e');
    await dragUnder(row('a').querySelector('[data-grip]'), 'e');
    await release();
    await until(() => outline(root.data.tree), 'e a(b(c) d)');
  });

  it('follows a finger on the handle, and leaves one on the row to scroll', async () => {
    const root = await mountTree();
    const swipe = (target) => {
      const [clientX, y] = middleOf(target);
      for (const [type, clientY] of [
        ['pointerdown', y],
        ['pointermove', y + 500],
        ['pointerup', y + 500],
      ]) {
        target.dispatchEvent(
          new PointerEvent(type, { pointerType: 'touch', isPrimary: true, bubbles: true, clientX, clientY }),
        );
      }
      return [getComputedStyle(target).touchAction, outline(root.data.tree)];
    };
    expect(swipe(row('a'))).to.deep.equal(['auto', 'a(b(c) d) e']);
    expect(swipe(row('a').querySelector('[data-grip]'))).to.deep.equal(['none', 'e a(b(c) d)']);
  });

  it('scrolls a long tree at the edge', async () => {
    const tree = Array.from({ length: 12 }, (_, index) => item(`n${index}`));
    const root = await mountTree({ attributes: { style: { maxHeight: 160, overflow: 'auto' } } }, tree);
    await dragUnder(row('n0'), 'n4');
    const list = $('[role=tree]');
    await until(() => list.scrollTop + list.clientHeight >= list.scrollHeight - 1);
    await release();
    await until(() => root.data.tree.at(-1).id, 'n0');
  });
});
