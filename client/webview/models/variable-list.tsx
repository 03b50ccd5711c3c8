import type { JSX } from 'preact';
import { useWindow } from './use-window.js';

export interface Column {
  readonly name: string;
  /** Its place in a row. */
  readonly index: number;
  readonly isPinnable: boolean;
  readonly pinned?: boolean;
  readonly forced?: boolean;
}

const ROW_HEIGHT = 24;

export function VariableList({
  columns,
  onPin,
  onWhy,
}: {
  columns: readonly Column[];
  onPin: (column: Column, value: boolean) => void;
  onWhy: (column: Column) => void;
}): JSX.Element {
  const { frame, onScroll, visible } = useWindow();
  const variables = columns.filter(({ isPinnable }) => isPinnable);
  return (
    <div ref={frame} class="variables" role="list" aria-label="Variables" onScroll={onScroll}>
      {variables.length === 0 && <p class="faint">No variable to show.</p>}
      <div style={{ height: `${variables.length * ROW_HEIGHT}px` }}>
        {visible('y', ROW_HEIGHT, variables.length).map((place) => {
          const column = variables[place];
          const { name, pinned, forced } = column;
          return (
            <div key={name} role="listitem" style={{ top: `${place * ROW_HEIGHT}px` }}>
              <span class="name" title={name}>
                {name}
              </span>
              <span class="faint">
                {pinned !== undefined
                  ? 'pinned'
                  : forced !== undefined && (
                      <button class="link" title={`Why is ${name} ${forced}?`} onClick={() => onWhy(column)}>
                        forced {String(forced)}
                      </button>
                    )}
              </span>
              {[true, false].map((value) => (
                <button
                  key={String(value)}
                  class={(pinned ?? forced) === value ? `is-${value}` : undefined}
                  aria-label={`Pin ${name} ${value}`}
                  aria-pressed={pinned === value}
                  onClick={() => onPin(column, value)}
                >
                  {String(value)}
                </button>
              ))}
            </div>
          );
        })}
      </div>
    </div>
  );
}
