/**
 * Every message passes through here, so the rules of LSP that hold for all requests are kept once: the order of
 * `initialize` and `shutdown`, and cancellation. It changes no answer.
 */
import {
  type DataCallback,
  ErrorCodes,
  LSPErrorCodes,
  Message,
  type MessageReader,
  type MessageWriter,
  type NotificationMessage,
  type RequestMessage,
  type ResponseMessage,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { explainReason } from '../output/verdicts.js';
import { type ClientProfile, profileOf } from './client-profile.js';
import { uriKey } from './documents/uris.js';

type Id = RequestMessage['id'];

export class Conversation {
  readonly reader: MessageReader;
  readonly writer: MessageWriter;
  isShutDown = false;
  /** Absent until `initialize`. */
  private client?: ClientProfile;
  private readonly openDocuments = new Set<string>();
  private readonly unanswered = new Set<Id>();

  constructor(
    input: MessageReader,
    private readonly output: MessageWriter,
  ) {
    this.reader = {
      onError: input.onError,
      onClose: input.onClose,
      onPartialMessage: input.onPartialMessage,
      listen: (deliver) => input.listen((message) => this.receive(message, deliver)),
      dispose: () => input.dispose(),
    };
    this.writer = {
      onError: output.onError,
      onClose: output.onClose,
      write: (message) => this.send(message),
      end: () => output.end(),
      dispose: () => output.dispose(),
    };
  }

  private receive(message: Message, deliver: DataCallback): void {
    if (Message.isRequest(message)) this.receiveRequest(message, deliver);
    else if (Message.isNotification(message)) this.receiveNotification(message, deliver);
    else deliver(message);
  }

  private receiveRequest(request: RequestMessage, deliver: DataCallback): void {
    const { id, method, params } = request;
    if (this.isShutDown) return this.refuse(id, ErrorCodes.InvalidRequest, 'The server has been shut down.');
    if (method === 'initialize') {
      if (this.client)
        return this.refuse(id, ErrorCodes.InvalidRequest, "'initialize' may be sent only once.");
      this.client = profileOf(params ?? {});
    }
    if (!this.client) return this.refuse(id, ErrorCodes.ServerNotInitialized, "Send 'initialize' first.");
    this.isShutDown = method === 'shutdown';

    const document = (params as { textDocument?: TextDocumentIdentifier } | undefined)?.textDocument;
    this.unanswered.add(id);
    try {
      // Langium parses this to find the snapshot, which knows how the client wrote it.
      if (document) document.uri = uriKey(document.uri);
    } catch {
      return this.refuse(id, ErrorCodes.InvalidParams, `'${document?.uri}' is not a URI.`);
    }
    if (!document || this.openDocuments.has(document.uri)) return deliver(request);
    // VS Code may ask about a file that has just closed, and would show any other code as an error.
    const code = this.client.hasPanel ? LSPErrorCodes.ContentModified : LSPErrorCodes.RequestFailed;
    this.refuse(id, code, `'${document.uri}' is not open. Send 'textDocument/didOpen' for it first.`);
  }

  private receiveNotification(notification: NotificationMessage, deliver: DataCallback): void {
    const { method, params } = notification;
    if (method === '$/cancelRequest') {
      const id = (params as { id?: Id } | undefined)?.id ?? null;
      if (!this.unanswered.has(id)) return;
      this.refuse(id, LSPErrorCodes.RequestCancelled, explainReason('cancelled'));
      deliver(notification);
    } else if (method === 'exit' || (this.client && !this.isShutDown)) {
      this.noteOpening(notification);
      deliver(notification);
    }
  }

  private noteOpening({ method, params }: NotificationMessage): void {
    if (method !== 'textDocument/didOpen' && method !== 'textDocument/didClose') return;
    try {
      const key = uriKey((params as { textDocument: TextDocumentIdentifier }).textDocument.uri);
      if (method === 'textDocument/didOpen') this.openDocuments.add(key);
      else this.openDocuments.delete(key);
    } catch {
      // A notification has no answer that could carry the error. A request on this document gets one.
    }
  }

  /** Whatever a handler answers after this is dropped. */
  private refuse(id: Id, code: number, message: string): void {
    this.unanswered.delete(id);
    const response: ResponseMessage = { jsonrpc: '2.0', id, error: { code, message } };
    // The writer reports its own failures.
    this.output.write(response).catch(() => {});
  }

  private async send(message: Message): Promise<void> {
    if (Message.isResponse(message) && !this.unanswered.delete(message.id)) return;
    await this.output.write(message);
  }
}
