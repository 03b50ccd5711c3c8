import { type Disposable, Emitter, type NotificationType } from 'vscode-jsonrpc';

interface Connection {
  onNotification<News>(type: NotificationType<News>, listener: (news: News) => void): unknown;
}

/** Any number of listeners for each of the server's notifications. A connection itself takes only one. */
export class Notifications {
  private readonly emitters = new Map<string, Emitter<unknown>>();

  constructor(private readonly connection: Connection) {}

  on<News>(type: NotificationType<News>, listener: (news: News) => void): Disposable {
    let emitter = this.emitters.get(type.method);
    if (!emitter) {
      const created = (emitter = new Emitter<unknown>());
      this.emitters.set(type.method, created);
      this.connection.onNotification(type, (news) => void created.fire(news));
    }
    return emitter.event((news) => listener(news as News));
  }
}
