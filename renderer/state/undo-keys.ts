import type { Attachment } from 'svelte/attachments';

/** Whether a key press is meant for the screen that holds `root`, and not for a box or a dialog. */
export function isForScreen(event: KeyboardEvent, root: HTMLElement): boolean {
  const target = event.target as Element;
  const isTyping = target.matches('input:not([type]), textarea');
  return root.offsetParent !== null && !isTyping && !target.closest('dialog, [popover]');
}

/** Ctrl+Z undoes while the element is in view, and Ctrl+Y or Ctrl+Shift+Z redoes. */
export function undoKeys(history: { undo(): void; redo(): void }): Attachment<HTMLElement> {
  return (root) => {
    const listen = (event: KeyboardEvent) => {
      const key = event.key.toLowerCase();
      if (
        !(event.ctrlKey || event.metaKey) ||
        !['y', 'z'].includes(key) ||
        !isForScreen(event, root)
      )
        return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) history.redo();
      else history.undo();
    };
    window.addEventListener('keydown', listen);
    return () => window.removeEventListener('keydown', listen);
  };
}
