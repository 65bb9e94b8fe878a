import { useStyles } from '../../src/view/index.ts';
import { BOOTSTRAP_CLASSES, BOOTSTRAP_RULES } from './bootstrap.ts';
import { ClassKeeper, type ClassTable } from './class-keeper.ts';
import { DEFAULT_RULES } from './default/index.ts';

interface Theme {
  /** They select the root by its `theme` attribute, so they can stay in the page when that changes. */
  readonly rules: string;
  readonly classes?: ClassTable;
}

export const THEMES = new Map<unknown, Theme>([
  ['default', { rules: DEFAULT_RULES }],
  ['bootstrap', { rules: BOOTSTRAP_RULES, classes: BOOTSTRAP_CLASSES }],
]);

const keepers = new WeakMap<Element, ClassKeeper>();

/** Gives a root the theme that it names now, in place of the last one. */
export function applyTheme(root: HTMLElement & { theme?: string | null }): void {
  const theme = THEMES.get(root.theme);
  if (theme) useStyles(theme.rules, root);
  if (keepers.get(root)?.table === theme?.classes) return;
  keepers.get(root)?.stop();
  if (theme?.classes) keepers.set(root, new ClassKeeper(root, theme.classes));
  else keepers.delete(root);
}
