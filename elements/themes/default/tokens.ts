// Each is read where it is used, with its default beside it, so a page may set one on the root, above it or inside it.
const colour = (name: string, light: string, dark: string): string =>
  `var(--rj-${name}, light-dark(${light}, ${dark}))`;

export const ACCENT = colour('accent', '#3652d9', '#9db1ff');
export const ON_ACCENT = colour('on-accent', '#fff', '#10152b');
export const BACKGROUND = colour('background', '#fff', '#15181f');
export const SURFACE = colour('surface', '#f5f6f9', '#1e222c');
export const TEXT = colour('text', '#1b2030', '#e7e9f0');
export const MUTED = colour('muted', '#596175', '#a3abbd');
export const BORDER = colour('border', '#858da0', '#6f788d');
export const DIVIDER = colour('divider', '#dfe2ea', '#313745');
export const DANGER = colour('danger', '#bd2433', '#ff9ca3');
export const RADIUS = 'var(--rj-radius, .5rem)';
export const SPACE = 'var(--rj-space, 1rem)';
export const FONT = 'var(--rj-font, system-ui, sans-serif)';

export const LINE = `1px solid ${DIVIDER}`;
export const LARGE_RADIUS = `calc(${RADIUS} * 1.5)`;
export const SHADOW = '0 .125rem .375rem #0000001a, 0 .75rem 2rem #00000026';

export const tint = (tone: string, percent: number): string => `color-mix(in srgb, ${tone} ${percent}%, transparent)`;
