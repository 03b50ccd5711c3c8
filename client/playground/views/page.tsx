/** The frame of the playground: the masthead, the text beside the results, and what there is to tell. */
import { type JSX, render } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { mountPanel } from '../../panel/mount.js';
import { Banner, IconButton, Switch } from '../../panel/views/parts.js';
import type { Playground } from '../playground.js';
import type { Navigation } from '../work/navigation.js';
import type { Layout } from '../workspace.js';
import { Masthead } from './masthead.js';
import { PreviewView } from './preview-view.js';
import { QuestionDialog } from './question-dialog.js';
import { TextPane } from './text-pane.js';
import { useValue } from './use-value.js';
import './page.css';

export function mountPage(parent: HTMLElement, playground: Playground, navigation: Navigation): void {
  render(<Page playground={playground} navigation={navigation} />, parent);
}

function Page({ playground, navigation }: { playground: Playground; navigation: Navigation }): JSX.Element {
  const layout = useValue(playground.workspace.layout) as Layout;
  const pane = useValue(playground.pane);
  const notice = useValue(playground.notice);
  const asked = useValue(playground.dialogs.asked);
  const isDragging = useDroppedFiles((files) => void playground.reporting(() => playground.files.add(files)));
  useEffect(() => void (document.title = `${layout.main.name} · satlens`), [layout]);

  return (
    <div class={`page showing-${pane}`}>
      <Masthead playground={playground} navigation={navigation} />
      <main>
        <TextPane playground={playground} layout={layout} />
        <ResultsPane playground={playground} layout={layout} />
      </main>
      <div class="app foot">
        {notice && (
          <Banner tone={notice.tone} text={notice.text}>
            <IconButton icon="close" label="Dismiss" onClick={() => playground.notice.set(undefined)} />
          </Banner>
        )}
        <Switch
          label="What is shown"
          choices={{ text: 'Text', results: 'Results' }}
          chosen={pane}
          onChoose={(chosen) => playground.pane.set(chosen)}
        />
        {asked && <QuestionDialog key={asked} asked={asked} />}
      </div>
      {isDragging && <p class="drop-target">Drop the files to add them. They stay in this browser.</p>}
    </div>
  );
}

function ResultsPane({ playground, layout }: { playground: Playground; layout: Layout }): JSX.Element {
  const preview = useValue(playground.preview.shown);
  const panel = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = panel.current as HTMLElement;
    mountPanel(element, playground.panel);
    const focusing = playground.onFocusPanel(() =>
      requestAnimationFrame(() =>
        element.querySelector<HTMLElement>('[role=tab][aria-selected=true]')?.focus(),
      ),
    );
    return () => focusing.dispose();
  }, [playground]);

  return (
    <div class="results-pane" role="region" aria-label="Results">
      {preview ? (
        <PreviewView playground={playground} shown={preview} />
      ) : (
        layout.shown !== layout.main && <p class="subject">The results of {layout.main.name}</p>
      )}
      <div ref={panel} hidden={preview !== undefined} />
    </div>
  );
}

/** Returns whether files are being dragged over the page. It hears them first, or the editor would paste their text. */
function useDroppedFiles(onDrop: (files: File[]) => void): boolean {
  const [isDragging, setDragging] = useState(false);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      setDragging(event.type === 'dragover');
      if (event.type === 'drop') onDrop([...event.dataTransfer.files]);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  return isDragging;
}
