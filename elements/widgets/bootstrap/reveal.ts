import { isFirstWrong, wasTried, type Control } from '../../../src/view/index.ts';

/**
 * A listener for `invalid` on a panel. It calls `open` if the panel holds the control that stops a submit, which the
 * browser could not point at while the panel is closed. A script's `checkValidity()` opens nothing.
 */
export function revealInvalid(open: () => void): EventListenerObject & AddEventListenerOptions {
  return {
    capture: true,
    handleEvent({ target }) {
      const control = target as Control;
      if (wasTried(control) && isFirstWrong(control)) open();
    },
  };
}
