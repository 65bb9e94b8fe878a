import { isText } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import { Owner } from '../store/index.ts';
import { compileValue } from '../values/index.ts';
import type { Block } from './block.ts';
import { adopt, whileInTree } from './sheets.ts';

/** Compiles a document's `style` tag. Its rules apply for as long as the node is in the view. */
export function compileSheet(source: Source): (block: Block) => void {
  const content = compileValue(source.at('content'));
  const media = compileValue(source.at('attributes').at('media'));
  return (block) => {
    const { scope } = block;
    const { element } = scope.runtime.host;
    whileInTree(scope.runtime, block, () => {
      // A sheet serves only the document of the window that made it.
      const realm = element.ownerDocument.defaultView;
      if (!realm) return undefined;
      const sheet = new realm.CSSStyleSheet();
      const owner = new Owner(block.group);
      owner.watch(() => {
        const pieces = [content(scope)].flat().filter((piece) => piece != null);
        const query = media(scope);
        sheet.media.mediaText = isText(query) ? String(query) : '';
        sheet.replaceSync(pieces.every(isText) ? pieces.join('') : '');
      });
      owner.watch(
        () => sheet,
        () => adopt(sheet, element),
      );
      return () => owner.dispose();
    });
  };
}
