/** The lists of what can be opened. Their entries are links, so they open in another tab too. */
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { IconButton } from '../../panel/views/parts.js';
import type { Playground } from '../playground.js';
import { audiences } from '../work/examples.js';
import { fragments, type Navigation } from '../work/navigation.js';
import { allWork, type Work } from '../work/saved-work.js';
import { followArrows, Modal } from './modal.js';

export function ExamplesDialog({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <Modal title="Examples" isWide onClose={onClose}>
      <div class="audiences" onKeyDown={followArrows}>
        {Object.entries(audiences).map(([audience, examples]) => (
          <nav key={audience} aria-label={audience}>
            <h3>{audience}</h3>
            {examples.map(({ title, paths: [path] }) => (
              <a key={path} class="choice" href={fragments.example(path)} onClick={onClose}>
                {title}
              </a>
            ))}
          </nav>
        ))}
      </div>
    </Modal>
  );
}

function titleOf({ project: { main, files } }: Work): string {
  const others = files.length - 1;
  return `${main}${others > 0 ? ` and ${others} more` : ''}`;
}

/** Many are named alike, so their first words tell them apart. */
function startOf({ project: { main, files } }: Work): string | undefined {
  return files
    .find(({ name }) => name === main)
    ?.text.trimStart()
    .slice(0, 100);
}

export function WorkDialog({
  playground,
  navigation,
  onClose,
}: {
  playground: Playground;
  navigation: Navigation;
  onClose: () => void;
}): JSX.Element {
  const [works, setWorks] = useState<readonly Work[]>();
  const load = (): Promise<void> => allWork().then(setWorks, () => setWorks([]));
  useEffect(() => void load(), []);

  async function remove(work: Work): Promise<void> {
    if (!(await playground.dialogs.confirm(`Delete ${titleOf(work)}? This cannot be undone.`, 'Delete')))
      return;
    await navigation.deleteWork(work.id);
    await load();
  }

  return (
    <Modal title="My work" onClose={onClose}>
      <p class="faint">
        Whatever you change is kept here, in this browser alone. To be safe, download it too.
      </p>
      {works?.length === 0 && <p>There is nothing yet.</p>}
      <ul class="works" onKeyDown={followArrows}>
        {works?.map((work) => (
          <li key={work.id}>
            <a
              class="choice"
              href={fragments.work(work.id)}
              aria-current={work.id === navigation.workId}
              onClick={onClose}
            >
              {titleOf(work)}{' '}
              <span class="faint">
                {new Date(work.savedAt).toLocaleString(undefined, {
                  dateStyle: 'medium',
                  timeStyle: 'short',
                })}
              </span>
              <code class="faint">{startOf(work)}</code>
            </a>
            <IconButton
              icon="close"
              label={`Delete ${titleOf(work)}`}
              onClick={() => void playground.reporting(() => remove(work))}
            />
          </li>
        ))}
      </ul>
    </Modal>
  );
}
