import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { elapsedText } from '../src/elapsed.js';

/** The time since it appeared. A screen reader is spared each tick. */
export function Elapsed(): JSX.Element {
  const [text, setText] = useState('');
  useEffect(() => {
    const started = Date.now();
    const clock = setInterval(() => setText(elapsedText(started)), 1000);
    return () => clearInterval(clock);
  }, []);
  return (
    <span class="faint" aria-live="off">
      {text && ` ${text}`}
    </span>
  );
}
