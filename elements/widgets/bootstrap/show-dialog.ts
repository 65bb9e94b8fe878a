import { LOOSE, type Placement } from '../../../src/view/index.ts';

export interface Showing {
  /** Makes it modal again. A dialog leaves the top layer whenever it, its row or its root is moved. */
  present(): void;
  close(): void;
}

const isRendered = (element: Element): boolean => element.getClientRects().length > 0;

/**
 * Opens a dialog and keeps it modal.
 *
 * A modal dialog under `display: none` shows nothing and still blocks the page. So one in a closed tab or section
 * moves to the end of its root for as long as it is open, and one that cannot show even there waits, not modal.
 */
export function showDialog(
  dialog: HTMLDialogElement,
  { anchor, scope, owner }: Pick<Placement, 'anchor' | 'scope' | 'owner'>,
): Showing {
  const wrapper = dialog.parentElement!;
  let moved = false;

  const present = (): void => {
    if (!dialog.open || !dialog.isConnected) return;
    if (dialog.matches(':modal')) {
      if (isRendered(dialog)) return;
      dialog.close();
      dialog.open = true;
    }
    if (!isRendered(dialog) && !moved) {
      moved = wrapper.toggleAttribute(LOOSE, true);
      scope.runtime.host.element.append(wrapper);
    }
    if (!isRendered(dialog)) return;
    dialog.open = false;
    dialog.showModal();
  };

  const observer = new ResizeObserver(() => requestAnimationFrame(present));
  observer.observe(dialog);
  dialog.open = true;
  // Deferred, so that the content is there to take the focus.
  owner.defer(present);

  return {
    present,
    close() {
      observer.disconnect();
      dialog.close();
      if (!moved) return;
      wrapper.removeAttribute(LOOSE);
      wrapper.remove();
      anchor.before(wrapper);
    },
  };
}
