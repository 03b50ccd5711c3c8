import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { IconButton } from '../../panel/views/parts.js';

interface ModalProps {
  readonly title: string;
  readonly isWide?: boolean;
  readonly onClose: () => void;
  readonly children: ComponentChildren;
}

/** The browser's own dialog, which keeps the focus inside, closes on Escape, and gives the focus back. */
export function Modal({ title, isWide, onClose, children }: ModalProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current as HTMLDialogElement;
    element.showModal();
    element.querySelector('input')?.select();
    return () => element.close();
  }, []);
  return (
    <dialog ref={dialog} class={isWide ? 'wide' : undefined} aria-label={title} onCancel={onClose}>
      <h2>{title}</h2>
      {children}
      {/* It comes last, so that the focus starts on what the dialog is for. */}
      <IconButton icon="close" label="Close" onClick={onClose} />
    </dialog>
  );
}

/** Moves the focus among the buttons or links of a list. */
export function followArrows(event: KeyboardEvent): void {
  const step = Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
  if (step === 0) return;
  event.preventDefault();
  const items = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>('.choice')];
  items.at((items.indexOf(event.target as HTMLElement) + step) % items.length)?.focus();
}
