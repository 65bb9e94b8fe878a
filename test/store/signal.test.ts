import { expect } from '@open-wc/testing';
import { Owner } from '../../src/store/owner.ts';
import { flushed } from '../../src/store/scheduler.ts';
import { Computed, Signal, untrack } from '../../src/store/signal.ts';

function follow(read) {
  const seen = [];
  const owner = new Owner({ fail: (error) => seen.push(error.message) });
  owner.watch(() => void seen.push(read()));
  return { seen, owner };
}

const set = (signal, value) => (signal.set(value), flushed());

describe('an effect', () => {
  it('runs once for a batch of changes, and follows only what it read the last time', async () => {
    const [first, a, b] = [new Signal(true), new Signal('a'), new Signal('b')];
    const { seen } = follow(() => (first.get() ? a.get() + a.get() : b.get()));
    a.set('x');
    await set(first, false);
    await set(a, 'y');
    await set(b, 'z');
    expect(seen).to.deep.equal(['aa', 'b', 'z']);
  });

  it('is let go of by all that it read when it ends, and does not follow untracked reads', async () => {
    const [a, b] = [new Signal(1), new Signal(1)];
    const readers = [0, 1].map(() => follow(() => a.get() + untrack(() => b.get())));
    await set(b, 2);
    readers[0].owner.dispose();
    await set(a, 2);
    readers[1].owner.dispose();
    expect([readers.map(({ seen }) => seen), a.observed, b.observed]).to.deep.equal([[[2], [2, 4]], false, false]);
  });
});

describe('a computed value', () => {
  it('is worked out once for all its readers, and wakes them only if it differs', async () => {
    const count = new Signal(1);
    let runs = 0;
    const odd = new Computed(() => (runs++, count.get() % 2 === 1));
    const word = new Computed(() => (odd.get() ? 'odd' : 'even'));
    const readers = [follow(() => odd.get()), follow(() => word.get())];
    await set(count, 3);
    await set(count, 4);
    expect([runs, ...readers.map(({ seen }) => seen)]).to.deep.equal([3, [true, false], ['odd', 'even']]);
  });

  it('is current as soon as its source changes, with readers or without', () => {
    const count = new Signal(1);
    const double = new Computed(() => count.get() * 2);
    const { owner } = follow(() => double.get());
    count.set(2);
    expect(double.get()).to.equal(4);
    owner.dispose();
    count.set(3);
    expect([double.get(), count.observed]).to.deep.equal([6, false]);
  });

  it('throws to each reader, and recovers', async () => {
    const text = new Signal('');
    const checked = new Computed(() => {
      if (!text.get()) throw new Error('empty');
      return text.get();
    });
    const readers = [0, 1].map(() => follow(() => checked.get()));
    await set(text, 'full');
    for (const { seen } of readers) expect(seen).to.deep.equal(['empty', 'full']);
  });
});
