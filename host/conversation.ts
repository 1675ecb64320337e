import { decodeMessage, encodeMessage } from '../core/wire/message.ts';
import { toFailure } from './failure.ts';
import type { HostMessage, PageMessage } from './protocol.ts';
import { pageMessage } from './requests.ts';
import type { Session } from './session.ts';

type Send = (message: Uint8Array) => void;

interface Call {
  readonly controller: AbortController;
  reply?: Uint8Array;
}

/** One page's exchange with its window's session. It outlives a dropped connection, but not a reload. */
export class Conversation {
  readonly #session: Session;
  /** A reply is kept until the page has it, so that a call sent again is answered without running twice. */
  readonly #calls = new Map<number, Call>();
  #send: Send | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  connect(send: Send): void {
    this.#send = send;
    this.#session.attach((event, body) => this.#post({ type: 'event', event, body }));
  }

  disconnect(): void {
    this.#send = undefined;
    this.#session.detach();
  }

  /** The page is gone for good. Its edits and saves still run to their end. */
  end(): void {
    for (const { controller } of this.#calls.values()) controller.abort();
    this.#calls.clear();
    this.#send = undefined;
    this.#session.forgetPage();
  }

  /** False for something that no page of ours would send. */
  receive(encoded: unknown): boolean {
    const message = parse(encoded);
    if (message?.type === 'cancel') this.#calls.get(message.id)?.controller.abort();
    else if (message) void this.#answer(message);
    return message !== undefined;
  }

  async #answer({ id, oldest, method, body }: PageMessage & { type: 'call' }): Promise<void> {
    for (const [earlier, { controller }] of this.#calls) {
      if (earlier >= oldest) break;
      controller.abort();
      this.#calls.delete(earlier);
    }
    const known = this.#calls.get(id);
    if (known) return known.reply && this.#send?.(known.reply);

    const call: Call = { controller: new AbortController() };
    this.#calls.set(id, call);
    const report = (progress: unknown) => this.#post({ type: 'progress', id, body: progress });
    try {
      const result = await this.#session.call(method, body, { signal: call.controller.signal, report });
      call.reply = encodeMessage<HostMessage>({ type: 'result', id, body: result });
    } catch (error) {
      call.reply = encodeMessage<HostMessage>({ type: 'failure', id, body: toFailure(error) });
    }
    this.#send?.(call.reply);
  }

  #post(message: HostMessage): void {
    this.#send?.(encodeMessage(message));
  }
}

function parse(encoded: unknown): PageMessage | undefined {
  try {
    return encoded instanceof Uint8Array ? pageMessage.parse(decodeMessage(encoded)) : undefined;
  } catch {
    return undefined;
  }
}
