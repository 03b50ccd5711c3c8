/** Inlay hints, for the part of the text that is in view. */
import { type Extension, StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  ViewPlugin,
  type ViewUpdate,
  WidgetType,
} from '@codemirror/view';
import { type InlayHint, InlayHintRequest } from 'vscode-languageserver-protocol/browser.js';
import { LatestRequest } from '../latest-request.js';
import type { Server } from '../server.js';
import { offsetAt, rangeOf } from './positions.js';

/** Has an editor ask for its hints again. */
export const refreshHints = StateEffect.define<null>();
const setHints = StateEffect.define<DecorationSet>();

/** The server's labels and tooltips are plain strings. */
class HintWidget extends WidgetType {
  constructor(private readonly hint: InlayHint) {
    super();
  }

  override eq({ hint }: HintWidget): boolean {
    return hint.label === this.hint.label && hint.tooltip === this.hint.tooltip;
  }

  toDOM(): HTMLElement {
    const { label, tooltip = '' } = this.hint;
    return Object.assign(document.createElement('span'), {
      className: 'cm-hint',
      textContent: label,
      title: tooltip,
    });
  }
}

/** They move with the text until new ones come, so that nothing flickers. */
const shownHints = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (hints, { effects, changes }) =>
    effects.find((effect) => effect.is(setHints))?.value ?? hints.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

function show(view: EditorView, hints: readonly InlayHint[]): void {
  const widgets = hints.map((hint) =>
    Decoration.widget({ widget: new HintWidget(hint), side: 1 }).range(
      offsetAt(view.state.doc, hint.position),
    ),
  );
  view.dispatch({ effects: setHints.of(Decoration.set(widgets, true)) });
}

function isDue({ docChanged, viewportChanged, transactions }: ViewUpdate): boolean {
  return (
    docChanged ||
    viewportChanged ||
    transactions.some(({ effects }) => effects.some((effect) => effect.is(refreshHints)))
  );
}

export function inlayHints(server: Server, uri: string): Extension {
  const request = new LatestRequest(server, InlayHintRequest.type);
  const ask = (view: EditorView): void =>
    request.ask({ textDocument: { uri }, range: rangeOf(view.state.doc, view.viewport) }, (hints) =>
      show(view, hints ?? []),
    );
  return [
    shownHints,
    ViewPlugin.define(() => ({ destroy: () => request.cancel() })),
    // It runs after the listener that sends the edit, if that comes first among the editor's extensions.
    EditorView.updateListener.of((update) => isDue(update) && ask(update.view)),
  ];
}
