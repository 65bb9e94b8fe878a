// Definitions, and the compiler that makes views of a document.
export { compileActions } from './actions.ts';
export { compileAttributes } from './attributes/compile.ts';
export {
  allowFractions,
  asText,
  composing,
  fieldOf,
  isControl,
  isTick,
  showValue,
  textFinder,
  type Control,
} from './attributes/controls.ts';
export { fitDate, hasZone, parseDate } from './attributes/dates.ts';
export { hearForms, isFirstWrong, wasTried } from './attributes/forms.ts';
export { layersOf } from './attributes/layers.ts';
export { domName, hyphenate, keyFor, NO_ATTRIBUTES, reactName, type Attributes } from './attributes/names.ts';
export { patchAttributes } from './attributes/patch.ts';
export { placeRadio } from './attributes/radios.ts';
export { cssName, cssValue } from './attributes/style.ts';
export { Block, nodesBetween } from './block.ts';
export { Blueprint, type Cursor } from './blueprint.ts';
export { copyText } from './clipboard.ts';
export { loadCode, missingCode } from './code.ts';
export { Compiler } from './compiler.ts';
export {
  defineAction,
  defineElement,
  defineMapper,
  defineReaction,
  defineTransformer,
  findDefinition,
  type ActionContext,
  type ActionDefinition,
  type Component,
  type ComponentClass,
  type Definition,
  type ElementDefinition,
  type Families,
  type NodeContext,
  type Placement,
  type ReactionContext,
  type TransformerDefinition,
} from './definitions.ts';
export { onEdit, owed, reactsTo } from './events/listen.ts';
export { reactions, runReactions } from './events/sequence.ts';
export type { Waiting } from './events/waits.ts';
export { countHidden, HIDDEN, isHidden } from './hidden.ts';
export { LitHost } from './lit-host.ts';
export { scopeOfFill } from './load-scope.ts';
export { navigate } from './navigate.ts';
export { propertyRefusal } from './properties.ts';
export {
  attributes,
  compileProps,
  conditional,
  kind,
  list,
  literal,
  location,
  map,
  shape,
  url,
  value,
  view,
  type Args,
  type JsonType,
  type Prop,
  type PropOptions,
  type Props,
} from './props.ts';
export { PLACE, RENDERED, renderedEnd, STARTS_OPEN } from './rendered.ts';
export { DRAW, DRAWS_AT_ONCE, handWritten, MarkerElement, RjElement } from './rj-element.ts';
export { Rows } from './rows.ts';
export { attributeRefusal, isRefusedTag } from './safety.ts';
export { rootMoved, useStyles, whileInTree } from './sheets.ts';
export { isElement } from './stand-ins.ts';
export { createTag, plainTag, takesContent } from './tag-names.ts';
export { allTagNames, findTag, resolveTag } from './tag-tables.ts';
export { isLoad, NOTHING, TOO_MUCH_WORK } from './templates.ts';
export { compileText, toText } from './text.ts';
export { LOOSE, ViewArea } from './view-area.ts';
export { compilerOf, mountBefore, showBefore, type Position, type View } from './view.ts';
