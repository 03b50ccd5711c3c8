/** The files' tabs and menus, the lens, the editor, and the advice below it. */
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Menu, type MenuItem } from '../../panel/views/menu.js';
import { type EditorCommand, problemCommands, textCommands } from '../editor/features.js';
import type { MountedEditor } from '../editor/basics.js';
import type { Playground } from '../playground.js';
import type { Layout } from '../workspace.js';
import { SettingsDialog } from './settings-dialog.js';
import { useValue } from './use-value.js';

interface Props {
  readonly playground: Playground;
  readonly layout: Layout;
}

export function TextPane({ playground, layout }: Props): JSX.Element {
  const { files, shown, problem } = layout;
  const editor = shown.mounted as MountedEditor;
  const holder = useRef<HTMLDivElement>(null);
  const tab = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    holder.current?.replaceChildren(editor.element);
    editor.view.requestMeasure();
    // All that one can do with an empty project is to type.
    if (files.length === 1 && shown.state.doc.length === 0) editor.view.focus();
    tab.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [editor]);

  return (
    <div class="app text-pane" role="region" aria-label="Text">
      <div class="file-bar">
        <nav aria-label="Files">
          {files.map((file) => (
            <button
              key={file}
              ref={file === shown ? tab : undefined}
              aria-current={file === shown}
              onClick={() => playground.workspace.show(file)}
            >
              {file.name}
            </button>
          ))}
        </nav>
        <Menus playground={playground} layout={layout} />
      </div>
      {shown === problem ? (
        <LensBar key={problem} playground={playground} />
      ) : (
        <p class="lens faint">{useOf(shown.name)}</p>
      )}
      <div ref={holder} class="editor-holder" />
      {shown === problem && <AdviceBar playground={playground} />}
    </div>
  );
}

function useOf(name: string): string {
  return /\.(csv|tsv|json|col)$/i.test(name)
    ? `A problem gets this data with read("${name}").`
    : 'To solve this file, rename it to end in .bool, .cnf or .uvl.';
}

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

function keyText(key: string): string {
  return key
    .replace('Mod', IS_APPLE ? 'Cmd' : 'Ctrl')
    .replaceAll('-', '+')
    .replace(/\+[a-z]$/, (last) => last.toUpperCase());
}

function Menus({ playground, layout: { files: all, shown, main, problem } }: Props): JSX.Element {
  const [isSetting, setSetting] = useState(false);
  const { files, actions } = playground;
  const { view } = shown.mounted as MountedEditor;
  const reporting = (work: () => unknown) => (): void => void playground.reporting(work);
  const itemOf = ({ title, key, run }: EditorCommand): MenuItem => [
    title,
    () => (view.focus(), void run(view)),
    keyText(key),
  ];
  const ofFile: MenuItem[] = [
    ['Add an empty file…', reporting(() => files.create())],
    ['Add files from the computer…', reporting(() => files.upload())],
    ['Rename this file…', reporting(() => files.rename(shown))],
    ['Remove this file…', reporting(() => files.remove(shown))],
    ['Download this file', reporting(() => files.download(shown))],
    ['Download all as a ZIP', all.length > 1 && reporting(() => files.downloadAll(main))],
    ['Settings…', () => setSetting(true)],
  ];
  return (
    <>
      <Menu label="File" items={ofFile} />
      <Menu
        label="Edit"
        items={[...textCommands, ...(shown === problem ? problemCommands(actions) : [])].map(itemOf)}
      />
      {isSetting && <SettingsDialog playground={playground} onClose={() => setSetting(false)} />}
    </>
  );
}

function LensBar({ playground }: Pick<Props, 'playground'>): JSX.Element {
  const { commands, isStale } = useValue(playground.lens);
  const bar = useRef<HTMLParagraphElement>(null);
  // It never shrinks, or the text would jump with each half-typed line.
  useLayoutEffect(
    () => bar.current?.style.setProperty('min-height', `${bar.current.offsetHeight}px`),
    [commands],
  );
  const [verdict, ...others] = commands.map((command, index) =>
    command.command ? (
      <button key={index} class="link" onClick={() => void playground.actions.run(command)}>
        {command.title}
      </button>
    ) : (
      <span key={index}>{command.title}</span>
    ),
  );
  return (
    <p ref={bar} class="lens" aria-busy={isStale}>
      <b role="status">{verdict ?? <span class="faint">working…</span>}</b>
      {others}
    </p>
  );
}

function AdviceBar({ playground }: Pick<Props, 'playground'>): JSX.Element | null {
  const advice = useValue(playground.advice);
  if (!advice) return null;
  const { mark, line, fixes } = advice;
  const goThere = (): void => {
    const view = playground.workspace.problemView;
    view?.dispatch({ selection: { anchor: mark.from }, scrollIntoView: true });
    view?.focus();
  };
  return (
    <div class={`advice ${mark.severity}`} role="group" aria-label="The mark at the cursor">
      <p>
        <button class="link" onClick={goThere}>
          Line {line}
        </button>{' '}
        {mark.message}
      </p>
      <div class="toolbar wrapping">
        {fixes.map((fix) => (
          <button key={fix} onClick={() => void playground.actions.apply(fix)}>
            {fix.title}
          </button>
        ))}
      </div>
    </div>
  );
}
