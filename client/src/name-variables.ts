import { SnippetString, window, type Uri } from 'vscode';
import { namingSnippet } from '../common/naming.js';

export async function nameVariables(uri: Uri, offset: number, count: number): Promise<void> {
  const editor = await window.showTextDocument(uri);
  await editor.insertSnippet(new SnippetString(namingSnippet(count)), editor.document.positionAt(offset));
}
