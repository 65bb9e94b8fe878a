import { html, render } from 'lit';
import { isBlank, LONGEST_DELAY } from '../../../src/base/index.ts';
import { classes, closeButton, modifier, speakAs } from './parts.ts';
import { ToastRegion } from './toast-region.ts';

export interface Toast {
  text: string;
  closeLabel: string;
  duration: unknown;
  variant: unknown;
  /** The element that shows it, whose language and direction may not be the root's. */
  origin?: Element;
}

const USUAL_DURATION = 5000;
/** How often a toast whose time is up looks whether the user is still at it. */
const GRACE = 500;
const DARK = /^(primary|secondary|success|danger|dark)$/;

export function addToast({ text, closeLabel, duration, variant, origin }: Toast, root: HTMLElement): void {
  const region = ToastRegion.of(root);
  const toast = root.ownerDocument.createElement('div');
  let timer: ReturnType<typeof setTimeout> | undefined;
  let focusedBefore: HTMLElement | null = null;
  const close = (): void => {
    clearTimeout(timer);
    if (toast.matches(':focus-within')) focusedBefore?.focus({ preventScroll: true });
    region.remove(toast);
  };
  const expire = (): void => {
    if (toast.matches(':hover, :focus-within')) timer = setTimeout(expire, GRACE);
    else close();
  };
  toast.className = classes('toast show', modifier('text-bg', variant));
  speakAs(origin, toast);
  toast.addEventListener('focusin', (event) => (focusedBefore = event.relatedTarget as HTMLElement | null));
  const button = closeButton(closeLabel, DARK.test(String(variant)) && 'white', close);
  render(html`<div class="toast-body">${text}</div>${button}`, toast);
  const time = !isBlank(duration) && Number(duration) >= 0 ? Number(duration) : USUAL_DURATION;
  void region.add(toast).then(() => {
    if (time > 0) timer = setTimeout(expire, Math.min(time, LONGEST_DELAY));
  });
}
