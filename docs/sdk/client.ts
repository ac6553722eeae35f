export interface Reply { status: number; body: string }
export type Transport = (path: string, token?: string) => Promise<Reply>;

export class Client {
  readonly #transport: Transport;

  constructor(options: { transport: Transport }) { this.#transport = options.transport; }

  get(path: string) { return this.send(path); }
  protected send(path: string, token?: string) { return this.#transport(path, token); }
}
