/** The two settings that the server's messages name. */
import type { JSX } from 'preact';
import type { Playground } from '../playground.js';
import { Modal } from './modal.js';

export function SettingsDialog({
  playground: { settings },
  onClose,
}: {
  playground: Playground;
  onClose: () => void;
}): JSX.Element {
  const { timeLimit, analysis } = settings.value;
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget as HTMLFormElement);
    settings.set({
      ...settings.value,
      timeLimit: Number(form.get('asked')),
      analysis: { ...analysis, timeLimit: Number(form.get('typing')) },
    });
    onClose();
  };
  return (
    <Modal title="Settings" onClose={onClose}>
      <form onSubmit={onSubmit}>
        <label>
          Seconds for Solve and the panel, or 0 for no limit <code class="faint">satlens.timeLimit</code>
          <input type="number" name="asked" required min={0} step="any" defaultValue={timeLimit} />
        </label>
        <label>
          Seconds for the verdict as you type <code class="faint">satlens.analysis.timeLimit</code>
          <input
            type="number"
            name="typing"
            required
            min={0.1}
            step="any"
            defaultValue={analysis.timeLimit}
          />
        </label>
        <p class="faint">They last until the page is reloaded.</p>
        <div class="buttons">
          <button class="primary">Set</button>
        </div>
      </form>
    </Modal>
  );
}
