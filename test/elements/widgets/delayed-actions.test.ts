import { codes, expect, mount, texts, until, write } from '../../support/page.ts';

const tick = (path) => [{ what: 'addData', path, value: 't' }];
const timer = (path, more) => ({ type: 'DelayedActions', interval: 5, delayedActions: tick(path), ...more });

/** Lets time pass, as measured by a timer of another root. */
async function waitForTicks() {
  const clock = await mount({ renderView: [timer('~~.ticks')] });
  await until(() => clock.data.ticks?.length > 10);
  clock.remove();
}

describe('DelayedActions', () => {
  it('keeps its pace while the data changes, runs once if asked, and shows its content', async () => {
    const slow = timer('~~.once', { interval: '~~.delay', once: true, content: { type: 'p', content: 'Inside' } });
    const root = await mount({ renderView: [timer('~~.ticks'), slow], data: { delay: '30' } });
    await until(() => root.data.once && root.data.ticks.length > 30);
    expect([root.data.once, texts('p')]).to.deep.equal([['t'], ['Inside']]);
  });

  it('settles all conditions of a tick before the first write, and ignores `on`', async () => {
    const root = await mount(`
renderView:
  - type: DelayedActions
    interval: 5
    once: true
    delayedActions:
      - { what: setData, on: click, path: ~~.lit, value: true, when: ~~.lit, is: false }
      - { what: setData, path: ~~.lit, value: false, when: ~~.lit, is: true }
      - { what: setData, path: ~~.copy, value: ~~.lit }
data: { lit: false }`);
    await until(() => root.data, { lit: true, copy: true });
  });

  const stops = {
    'its root is out of the page': [(root) => root.remove(), (root) => document.querySelector('main').append(root)],
    'it is hidden': [(root) => write(root, 'hidden', true), (root) => write(root, 'hidden', false)],
    'its interval is 0': [(root) => write(root, 'interval', 0), (root) => write(root, 'interval', 5)],
  };
  for (const [when, [stop, resume]] of Object.entries(stops)) {
    it(`stops while ${when}`, async () => {
      const actions = [{ what: 'hide', when: '~~.hidden', is: true }];
      const root = await mount({
        renderView: [timer('~~.ticks', { interval: '~~.interval', actions })],
        data: { interval: 5 },
      });
      await until(() => root.data.ticks?.length > 0);
      await stop(root);
      const { length } = root.data.ticks;
      await waitForTicks();
      expect(root.data.ticks).to.have.length(length);
      await resume(root);
      await until(() => root.data.ticks.length > length);
    });
  }

  it('does not run a second time when its root comes back', async () => {
    const root = await mount({ renderView: [timer('~~.once', { once: true })] });
    const page = root.parentNode;
    await until(() => root.data.once, ['t']);
    root.remove();
    await root.updateComplete;
    page.append(root);
    await waitForTicks();
    expect(root.data.once).to.deep.equal(['t']);
  });

  it('reports a bad interval and an unknown reaction, and waits out a huge interval', async () => {
    const unknown = timer('~~.b', { delayedActions: [{ what: 'nothing' }] });
    const root = await mount({
      renderView: [timer('~~.a', { interval: 'soon' }), unknown, timer('~~.c', { interval: 1e12 })],
    });
    await waitForTicks();
    expect([root.data, codes().sort()]).to.deep.equal([{}, ['bad-value', 'unknown-action']]);
  });
});
