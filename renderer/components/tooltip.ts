import type { Attachment } from 'svelte/attachments';
import { placeNear } from './place-near.ts';

const DELAY_MS = 450;

/** One sentence of help, shown when the element is hovered or reached by keyboard. */
export function tooltip(text: string): Attachment<HTMLElement> {
  return (anchor) => {
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let tip: HTMLElement | undefined;

    const hide = () => {
      clearTimeout(timer);
      tip?.remove();
    };
    const show = () => {
      tip = Object.assign(document.createElement('div'), {
        className: 'floating tooltip small',
        popover: 'manual',
        role: 'tooltip',
        textContent: text,
      });
      document.body.append(tip);
      tip.showPopover();
      placeNear(tip, anchor, 'start');
    };
    const schedule = ({ type, target }: Event) => {
      hide();
      const byMouse = type === 'focusin' && !(target as Element).matches(':focus-visible');
      if (!byMouse) timer = setTimeout(show, DELAY_MS);
    };

    anchor.setAttribute('aria-description', text);
    for (const type of ['pointerenter', 'focusin']) {
      anchor.addEventListener(type, schedule, { signal: controller.signal });
    }
    for (const type of ['pointerleave', 'pointerdown', 'focusout', 'keydown', 'input', 'wheel']) {
      anchor.addEventListener(type, hide, { signal: controller.signal, passive: true });
    }
    return () => {
      hide();
      controller.abort();
    };
  };
}
