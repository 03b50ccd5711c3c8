import { setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorState, type Extension, type TransactionSpec } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import type { Pin, ProjectFile } from '../../../server/src/protocol.js';
import { mountEditor, type MountedEditor, writing } from './basics.js';

const features = new Compartment();

/** A file of the project, with its history. While it is mounted, it has a view and is open in the language server. */
export class FileEditor {
  name: string;
  pins: readonly Pin[];
  mounted?: MountedEditor;
  private parked: EditorState;

  constructor(
    { name, text, pins = [] }: ProjectFile,
    onUpdate: (file: FileEditor, update: ViewUpdate) => void,
  ) {
    this.name = name;
    this.pins = pins;
    const listener = EditorView.updateListener.of((update) => onUpdate(this, update));
    this.parked = EditorState.create({ doc: text, extensions: [listener, writing, features.of([])] });
  }

  get state(): EditorState {
    return this.mounted?.view.state ?? this.parked;
  }

  mount(featuresOfFile: () => Extension): MountedEditor {
    return (this.mounted ??= mountEditor(
      this.parked.update({ effects: features.reconfigure(featuresOfFile()) }).state,
    ));
  }

  unmount(): void {
    const { state } = this;
    // Nothing keeps the marks up to date while the file is closed.
    this.parked = state.update(setDiagnostics(state, []), { effects: features.reconfigure([]) }).state;
    this.mounted?.view.destroy();
    this.mounted = undefined;
  }

  apply(change: TransactionSpec): void {
    if (this.mounted) this.mounted.view.dispatch(change);
    else this.parked = this.parked.update(change).state;
  }

  toProjectFile(): ProjectFile {
    const { name, pins } = this;
    return { name, text: this.state.doc.toString(), ...(pins.length > 0 && { pins }) };
  }
}
