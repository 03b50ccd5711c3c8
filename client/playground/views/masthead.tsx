/** The top line of the page, and the dialogs that it opens. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Playground } from '../playground.js';
import { fragments, type Navigation } from '../work/navigation.js';
import { ExamplesDialog, WorkDialog } from './open-dialogs.js';
import { ShareDialog } from './share-dialog.js';

export function Masthead({
  playground,
  navigation,
}: {
  playground: Playground;
  navigation: Navigation;
}): JSX.Element {
  const [dialog, setDialog] = useState<'examples' | 'work' | { link: string }>();
  const close = (): void => setDialog(undefined);
  const share = async (): Promise<void> => setDialog({ link: await navigation.link() });
  return (
    <header class="app masthead">
      <img src="playground/icon.svg" alt="" />
      <h1>satlens</h1>
      <button onClick={() => setDialog('examples')}>Examples</button>
      <button onClick={() => setDialog('work')}>My work</button>
      <button onClick={() => (location.hash = fragments.blank)}>New</button>
      <button class="primary" onClick={() => void playground.reporting(share)}>
        Share
      </button>
      {dialog === 'examples' && <ExamplesDialog onClose={close} />}
      {dialog === 'work' && <WorkDialog playground={playground} navigation={navigation} onClose={close} />}
      {typeof dialog === 'object' && <ShareDialog link={dialog.link} onClose={close} />}
    </header>
  );
}
