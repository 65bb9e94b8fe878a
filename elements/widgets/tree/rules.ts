const PREFIX = 'dnd-sortable-tree_folder';

/** The names that documents written for the React library style. */
export const CLASS = {
  row: `${PREFIX}_wrapper`,
  item: `${PREFIX}_tree-item`,
  handle: `${PREFIX}_handle`,
  collapse: `${PREFIX}_tree-item-collapse_button`,
  ghost: `${PREFIX}_ghost`,
};

const ACCENT = '#3b7de9';

export const RULES = `
  .rj-tree { position: relative }
  .rj-tree > .${CLASS.row} { display: flex; align-items: center; min-height: 2rem; border-radius: .3rem; outline-offset: -2px }
  .rj-tree > .${CLASS.row}:hover { background: color-mix(in srgb, currentColor 6%, transparent) }
  .rj-tree > .${CLASS.ghost} { opacity: .5 }
  .rj-tree .${CLASS.item} { display: flex; flex: 1; align-items: center; min-width: 0; padding: .15rem .25rem; white-space: pre-wrap }
  .rj-tree .${CLASS.item} > * { white-space: normal }
  .rj-tree :is(.${CLASS.handle}, .${CLASS.collapse}, .rj-tree-spacer) {
    display: grid; place-content: center; flex: none; width: 24px; height: 24px; padding: 0; border: 0;
    color: inherit; background: none
  }
  .rj-tree .${CLASS.handle} { align-self: stretch; height: auto; cursor: grab; opacity: .55 }
  .rj-tree .${CLASS.handle}::before {
    content: ''; width: 10px; height: 15px; forced-color-adjust: none;
    background: radial-gradient(currentColor 1.2px, transparent 1.7px) 0 0 / 5px 5px
  }
  .rj-tree .${CLASS.collapse} { cursor: pointer }
  .rj-tree .${CLASS.collapse}::before {
    content: ''; box-sizing: border-box; width: 8px; height: 8px; border: solid; border-width: 0 2px 2px 0;
    transform: translateY(-2px) rotate(45deg)
  }
  .rj-tree .${CLASS.collapse}-collapsed::before { transform: translateX(-2px) rotate(-45deg) }
  .rj-tree .${CLASS.collapse}-collapsed:dir(rtl)::before { transform: translateX(2px) rotate(135deg) }
  .rj-tree [data-grip] { touch-action: none }
  .rj-tree[data-moving], .rj-tree[data-moving] * { cursor: grabbing; user-select: none }
  .rj-tree-marker {
    position: absolute; inset-inline-end: 0; margin-top: -1px; border-top: 2px solid ${ACCENT}; pointer-events: none
  }
  .rj-tree-marker::before {
    content: ''; position: absolute; top: -5px; width: 8px; height: 8px; border-radius: 50%; background: ${ACCENT}
  }
  .rj-tree-status { position: fixed; top: 0; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }`;
