// Real input as WebDriver actions, in the shape of a Puppeteer page, which the runner's commands know how to use.

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  Meta: '\uE03D',
  ...Object.fromEntries(
    Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, String.fromCharCode(0xe031 + index)]),
  ),
};

const BUTTONS = { left: 0, middle: 1, right: 2 };

function keyAction(type, key) {
  const value = KEYS[key] ?? key;
  if ([...value].length !== 1) throw new Error(`Unknown key "${key}": add it to scripts/webkit/input.mjs.`);
  return { type, value };
}

const stroke = (key) => [keyAction('keyDown', key), keyAction('keyUp', key)];
const moveTo = (x, y) => ({ type: 'pointerMove', x, y, duration: 0 });
const buttonAction = (type, { button = 'left' }) => ({ type, button: BUTTONS[button] });

export function inputOf(browser) {
  const perform = (source) => browser.send('POST', '/actions', { actions: [source] });
  const keys = (...actions) => perform({ type: 'key', id: 'keyboard', actions });
  const pointer = (...actions) => perform({ type: 'pointer', id: 'mouse', actions });

  return {
    keyboard: {
      type: (text) => keys(...[...text].flatMap(stroke)),
      press: (key) => keys(...stroke(key)),
      down: (key) => keys(keyAction('keyDown', key)),
      up: (key) => keys(keyAction('keyUp', key)),
    },
    mouse: {
      move: (x, y) => pointer(moveTo(x, y)),
      click: (x, y, options) =>
        pointer(moveTo(x, y), buttonAction('pointerDown', options), buttonAction('pointerUp', options)),
      down: (options) => pointer(buttonAction('pointerDown', options)),
      up: (options) => pointer(buttonAction('pointerUp', options)),
      reset: () => browser.send('DELETE', '/actions'),
    },
    /** Clicks the options whose state has to change. */
    async select(selector, ...values) {
      const options = await browser.send('POST', '/execute/sync', {
        args: [selector, values],
        script: `const [selector, values] = arguments;
          const { options, multiple } = document.querySelector(selector);
          return [...options].filter(({ value, selected }) => (values.includes(value) ? !selected : selected && multiple));`,
      });
      for (const option of options) await browser.send('POST', `/element/${Object.values(option)[0]}/click`, {});
    },
  };
}
