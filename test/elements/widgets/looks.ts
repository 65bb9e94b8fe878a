import { expectAccessible } from '../../support/axe.ts';

export const shows = (text) => document.body.innerText.includes(text);
export const focusedText = () => document.activeElement.textContent.trim();

/** Runs axe-core on an element with no stylesheet, in the light colour scheme and in the dark one. */
export async function expectAccessibleInBothSchemes(element) {
  const { style } = document.documentElement;
  try {
    for (const scheme of ['light', 'dark']) {
      // axe-core takes a page without a background for white.
      style.cssText = `color-scheme: ${scheme}; background: Canvas`;
      await expectAccessible(element);
    }
  } finally {
    style.cssText = '';
  }
}

/** Runs a test on a page that has Bootstrap's CSS. */
export const withBootstrap = (test) => async () => {
  const href = '/node_modules/bootstrap/dist/css/bootstrap.min.css';
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  await new Promise((resolve) => (document.head.appendChild(link).onload = resolve));
  try {
    await test();
  } finally {
    link.remove();
  }
};
