import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Asked, Question } from '../dialogs.js';
import { followArrows, Modal } from './modal.js';

export function QuestionDialog({ asked }: { asked: Asked }): JSX.Element {
  return (
    <Modal title={asked.question.title} onClose={() => asked.answer(undefined)}>
      <Body {...asked} />
    </Modal>
  );
}

function Body({ question, answer }: Asked): JSX.Element {
  switch (question.kind) {
    case 'message':
      return (
        <>
          <p role="alert">{question.text}</p>
          <div class="buttons">
            <button class="primary" onClick={() => answer(true)}>
              OK
            </button>
          </div>
        </>
      );
    case 'confirm':
      return (
        <div class="buttons">
          <button onClick={() => answer(undefined)}>Cancel</button>
          <button class="primary" onClick={() => answer(true)}>
            {question.consent}
          </button>
        </div>
      );
    case 'choice':
      return (
        <ul onKeyDown={followArrows}>
          {question.choices.map(({ label, description }, index) => (
            <li key={index}>
              <button class="choice" onClick={() => answer(index)}>
                {label} {description && <span class="faint">{description}</span>}
              </button>
            </li>
          ))}
        </ul>
      );
    case 'text':
      return <TextForm question={question} answer={answer} />;
  }
}

function TextForm({
  question,
  answer,
}: Asked & { question: Extract<Question, { kind: 'text' }> }): JSX.Element {
  const [text, setText] = useState(question.value);
  const fault = question.faultOf?.(text);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    if (!question.faultOf?.(text)) answer(text);
  };
  return (
    <form onSubmit={onSubmit}>
      <input
        type="text"
        aria-label={question.title}
        aria-invalid={fault !== undefined}
        autocapitalize="off"
        spellcheck={false}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      {fault && (
        <p class="bad" role="alert">
          {fault}
        </p>
      )}
      <div class="buttons">
        <button class="primary" aria-disabled={fault !== undefined}>
          {question.consent}
        </button>
      </div>
    </form>
  );
}
