/** The CNF or the expansion, in the place of the panel. */
import { Compartment, EditorState } from '@codemirror/state';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { cnfStyles } from '../../common/previews.js';
import { IconButton } from '../../panel/views/parts.js';
import { labelled, mountEditor, reading } from '../editor/basics.js';
import type { Playground } from '../playground.js';
import type { Shown } from '../preview.js';
import { nameIn } from '../uris.js';

const features = new Compartment();

export function PreviewView({ playground, shown }: { playground: Playground; shown: Shown }): JSX.Element {
  const { preview, highlighting } = playground;
  const { uri, what, style, language, text, isStale } = shown;
  const title = `The ${what} of ${nameIn(uri)}`;
  const holder = useRef<HTMLDivElement>(null);
  const { view, element } = useMemo(
    () =>
      mountEditor(
        EditorState.create({ extensions: [reading, EditorState.readOnly.of(true), features.of([])] }),
      ),
    [],
  );
  useLayoutEffect(() => {
    holder.current?.append(element);
    return () => view.destroy();
  }, []);
  useLayoutEffect(
    () =>
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: text },
        effects: features.reconfigure([highlighting[language], labelled(title)]),
      }),
    [text, language, title],
  );

  async function exportCnf(): Promise<void> {
    const note = await preview.exportCnf(uri);
    if (note) playground.notice.set({ text: note });
  }

  return (
    <div class="app preview" aria-busy={isStale}>
      <div class="toolbar">
        <h2>{title}</h2>
        {what === 'CNF' && (
          <>
            <select
              aria-label="Show the CNF as"
              value={cnfStyles.indexOf(style)}
              onChange={({ currentTarget }) =>
                preview.show(uri, what, cnfStyles[Number(currentTarget.value)])
              }
            >
              {cnfStyles.map(({ label, description }, index) => (
                <option key={label} value={index} title={description}>
                  {label}
                </option>
              ))}
            </select>
            <button onClick={() => void playground.reporting(exportCnf)}>Export CNF…</button>
          </>
        )}
        <IconButton icon="close" label="Back to the results" onClick={() => preview.close()} />
      </div>
      <div ref={holder} class="editor-holder" />
    </div>
  );
}
