/** Resolves with whether the text is now in the clipboard. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Pages on plain HTTP have only the old command. Answering its event leaves the focus and the selection alone.
    const supply = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', supply, true);
    const copied = document.execCommand('copy');
    document.removeEventListener('copy', supply, true);
    return copied;
  }
}
