import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { tryToCopy } from '../computer.js';
import { Modal } from './modal.js';

/** Chat programs commonly cut a message at about this length. */
const LONGEST_SAFE_LINK = 2000;

const LOOPBACK = ['127.0.0.1', 'localhost', '[::1]'];

export function ShareDialog({ link, onClose }: { link: string; onClose: () => void }): JSX.Element {
  const [isCopied, setCopied] = useState<boolean>();
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    void tryToCopy(link).then(setCopied);
  };
  return (
    <Modal title="Share" onClose={onClose}>
      <p>
        The link holds your files and pins as they are now. Nothing is uploaded, and whoever opens it gets a
        copy of their own.
      </p>
      {LOOPBACK.includes(location.hostname) && (
        <p class="faint">
          This page is served by your own computer, so whoever gets the link must run 'satlens playground'
          too.
        </p>
      )}
      {link.length > LONGEST_SAFE_LINK && (
        <p class="faint">
          It has {link.length.toLocaleString('en')} characters, and some chat programs cut a link that long.
        </p>
      )}
      <form onSubmit={onSubmit}>
        <input type="text" readOnly aria-label="The link" value={link} />
        <div class="buttons">
          <span role="status">
            {isCopied === undefined
              ? ''
              : isCopied
                ? 'Copied.'
                : 'The browser refuses. Select the link, and copy it.'}
          </span>
          <button class="primary">Copy the link</button>
        </div>
      </form>
    </Modal>
  );
}
