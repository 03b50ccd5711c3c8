/** The small pieces that several views show. */
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Range } from '../../../server/src/protocol.js';
import type { Notice, State, View } from '../state.js';
import { useController, type ViewProps } from './context.js';
/** Each is drawn on a square of 16. */
const icons = {
  undo: 'M5.5 2.5l-3 3 3 3M2.5 5.5h7a4 4 0 0 1 0 8H7',
  redo: 'M10.5 2.5l3 3-3 3M13.5 5.5h-7a4 4 0 0 0 0 8H9',
  more: 'M3 7.5v1h1v-1zM7.5 7.5v1h1v-1zM12 7.5v1h1v-1z',
  close: 'M4 4l8 8M12 4l-8 8',
  down: 'M4 6l4 4 4-4',
  right: 'M6 4l4 4-4 4',
};

export function Icon({ name }: { name: keyof typeof icons }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={icons[name]} />
    </svg>
  );
}

/** Else the editor around the page would act on the key too. */
export function consume(event: KeyboardEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

type ButtonProps = Omit<JSX.IntrinsicElements['button'], 'onClick'> & {
  /** Without it the button is off. It is not really disabled, which would drop the keyboard's focus. */
  readonly onClick: (() => void) | false;
};

export function Button({ onClick, ...rest }: ButtonProps): JSX.Element {
  return <button {...rest} aria-disabled={!onClick} onClick={() => onClick && onClick()} />;
}

export function IconButton({
  icon,
  label,
  onClick,
}: Pick<ButtonProps, 'onClick'> & { icon: keyof typeof icons; label: string }): JSX.Element {
  return (
    <Button class="bare" aria-label={label} title={label} onClick={onClick}>
      <Icon name={icon} />
    </Button>
  );
}

export function Check({
  label,
  isOn,
  onChange,
}: {
  label: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}): JSX.Element {
  return (
    <label>
      <input type="checkbox" checked={isOn} onChange={() => onChange(!isOn)} />
      {label}
    </label>
  );
}

interface SwitchProps<Key> {
  readonly label: string;
  readonly choices: Readonly<Record<Key & string, string>>;
  readonly chosen: Key;
  readonly onChoose: (key: Key) => void;
}

export function Switch<Key extends string>({
  label,
  choices,
  chosen,
  onChoose,
}: SwitchProps<Key>): JSX.Element {
  return (
    <span class="switch" role="group" aria-label={label}>
      {(Object.keys(choices) as Key[]).map((key) => (
        <button key={key} aria-pressed={key === chosen} onClick={() => onChoose(key)}>
          {choices[key]}
        </button>
      ))}
    </span>
  );
}

/** What the names of a list must hold, in lower case. */
export function textOf({ view }: State, list: keyof View['texts']): string {
  return view.texts[list]?.trim().toLowerCase() ?? '';
}

export function FilterInput({
  state,
  list,
  ...rest
}: ViewProps & {
  list: keyof View['texts'];
  id?: string;
  onKeyDown?: (event: KeyboardEvent) => void;
}): JSX.Element {
  const controller = useController();
  const { texts } = state.view;
  return (
    <input
      {...rest}
      type="search"
      placeholder="Filter…"
      aria-label={`Filter the ${list}`}
      value={texts[list] ?? ''}
      onInput={({ currentTarget }) => controller.look({ texts: { ...texts, [list]: currentTarget.value } })}
    />
  );
}

export function Banner({
  text,
  tone,
  children,
}: Pick<Notice, 'text' | 'tone'> & { children?: ComponentChildren }): JSX.Element {
  return (
    <p class={`banner ${tone ?? ''}`} role={tone === 'failure' ? 'alert' : 'status'}>
      <span>{text}</span>
      {children}
    </p>
  );
}

/** It stands below a tab's main thing, and takes at most a third of the height. */
export function Drawer({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <aside class="drawer" aria-label={title}>
      <h2>
        {title}
        <IconButton icon="close" label="Close" onClick={onClose} />
      </h2>
      <div class="scrolled" tabIndex={0} role="status">
        {children}
      </div>
    </aside>
  );
}

/** Its content is made only while it is open. */
export function Fold({
  title,
  startsOpen = false,
  children,
}: {
  title: ComponentChildren;
  startsOpen?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  const [chosen, setOpen] = useState<boolean>();
  const isOpen = chosen ?? startsOpen;
  return (
    <>
      <h2>
        <button class="bare fold" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <Icon name={isOpen ? 'down' : 'right'} />
          <span>{title}</span>
        </button>
      </h2>
      {isOpen && children}
    </>
  );
}

export function lineLabel({ file, start }: Range): string {
  return file ? `${file.name}:${start.line + 1}` : `line ${start.line + 1}`;
}

export function SourceLink({ range, children }: { range: Range; children?: ComponentChildren }): JSX.Element {
  const controller = useController();
  const line = lineLabel(range);
  return (
    <button
      class="link"
      title={children ? `Go to ${line}` : undefined}
      onClick={() => controller.reveal(range)}
    >
      {children ?? line}
    </button>
  );
}
