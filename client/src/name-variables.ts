import { SnippetString, window, type Uri } from 'vscode';

/** Writes a name comment for each DIMACS variable. Tab goes from one name to the next. */
export async function nameVariables(uri: Uri, offset: number, count: number): Promise<void> {
  const editor = await window.showTextDocument(uri);
  const snippet = new SnippetString();
  for (let variable = 1; variable <= count; variable++)
    snippet.appendText(`c ${variable} `).appendPlaceholder(`x${variable}`).appendText('\n');
  await editor.insertSnippet(snippet, editor.document.positionAt(offset));
}
