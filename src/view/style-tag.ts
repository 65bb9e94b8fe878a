import type { Source } from '../document/source.ts';
import { isText } from '../store/data.ts';
import { compileValue } from '../values/value.ts';
import type { Block } from './block.ts';
import { adopt } from './sheets.ts';

/** Compiles a document's `style` tag. Its rules apply for as long as the node is in the view. */
export function compileSheet(source: Source): (block: Block) => void {
  const content = compileValue(source.at('content'));
  const media = compileValue(source.at('attributes').at('media'));
  return (block) => {
    const { scope } = block;
    const sheet = new CSSStyleSheet();
    block.watch(() => {
      const pieces = [content(scope)].flat().filter((piece) => piece != null);
      const query = media(scope);
      sheet.media.mediaText = isText(query) ? String(query) : '';
      sheet.replaceSync(pieces.every(isText) ? pieces.join('') : '');
    });
    scope.runtime.whileConnected(block, () => adopt(sheet, scope.runtime.host.element));
  };
}
