/** A button that opens something below it, which closes on Escape and when the focus leaves. */
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button, consume, Icon } from './parts.js';
interface PopupProps {
  readonly label: string;
  /** What the button shows, if not its label. */
  readonly face?: ComponentChildren;
  readonly role: 'menu' | 'dialog';
  readonly children: (close: () => void) => ComponentChildren;
}

export function Popup({ label, face, role, children }: PopupProps): JSX.Element {
  const frame = useRef<HTMLSpanElement>(null);
  const [isOpen, setOpen] = useState(false);
  const buttons = (): HTMLElement[] => [...(frame.current?.querySelectorAll<HTMLElement>('button') ?? [])];
  const close = (): void => {
    setOpen(false);
    buttons()[0].focus();
  };
  useLayoutEffect(() => void (isOpen && buttons().at(1)?.focus()), [isOpen]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
    if (!isOpen || (step === 0 && event.key !== 'Escape')) return;
    consume(event);
    const items = buttons().slice(1);
    if (step === 0) close();
    else items.at((items.indexOf(event.target as HTMLElement) + step) % items.length)?.focus();
  };

  return (
    <span
      ref={frame}
      class="popup"
      onKeyDown={onKeyDown}
      onFocusOut={({ relatedTarget }) =>
        frame.current?.contains(relatedTarget as Node | null) || setOpen(false)
      }
    >
      <button
        class={face ? 'bare' : undefined}
        aria-label={label}
        title={face ? label : undefined}
        aria-haspopup={role}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {face ?? (
          <>
            {label} <Icon name="down" />
          </>
        )}
      </button>
      {/* It can take the focus, since Safari gives none to a button that is clicked. */}
      {isOpen && (
        <div role={role} aria-label={label} tabIndex={-1}>
          {children(close)}
        </div>
      )}
    </span>
  );
}

export type MenuItem = readonly [label: string, action: (() => void) | false, keys?: string];

export function Menu({
  items,
  ...button
}: Pick<PopupProps, 'label' | 'face'> & { items: readonly MenuItem[] }): JSX.Element {
  return (
    <Popup {...button} role="menu">
      {(close) =>
        items.map(([label, action, keys]) => (
          <Button key={label} role="menuitem" onClick={action && (() => (close(), action()))}>
            {label}
            {keys && (
              <span class="faint" aria-hidden="true">
                {keys}
              </span>
            )}
          </Button>
        ))
      }
    </Popup>
  );
}
