import { decodeMessage, encodeMessage } from '../../core/wire/message.ts';
import type { CallOptions, Events, Method, ProgressOf, RequestOf, ResultOf } from '../../host/contract.ts';
import type { HostMessage } from '../../host/protocol.ts';
import { HostError } from './host-error.ts';

type Send = (message: Uint8Array<ArrayBuffer>) => void;

interface Pending {
  readonly method: Method;
  readonly message: Uint8Array<ArrayBuffer>;
  readonly onProgress?: (progress: never) => void;
  resolve(result: never): void;
  reject(error: HostError): void;
}

const cancelled = () => new HostError({ code: 'cancelled', message: 'Cancelled.' });

/** Turns calls into messages and replies into results, whatever carries them. */
export class Client {
  readonly #pending = new Map<number, Pending>();
  readonly #listeners = new Set<{ event: keyof Events; listener: (payload: never) => void }>();
  #send: Send | undefined;
  #nextId = 1;
  #wasLost = false;

  /** Unanswered calls are sent again. The host knows them by their ids, so none runs twice. */
  connect(send: Send): void {
    this.#send = send;
    for (const { message } of this.#pending.values()) send(message);
    if (this.#wasLost) this.#emit('connection', true);
  }

  disconnect(): void {
    if (!this.#send) return;
    this.#send = undefined;
    this.#wasLost = true;
    this.#emit('connection', false);
  }

  call<M extends Method>(
    method: M,
    body: RequestOf<M>,
    options: CallOptions<ProgressOf<M>> = {},
  ): Promise<ResultOf<M>> {
    const { signal, onProgress } = options;
    if (signal?.aborted) return Promise.reject(cancelled());
    const id = this.#nextId++;
    const [oldest = id] = this.#pending.keys();
    const cancel = () => {
      this.#take(id)?.reject(cancelled());
      this.#send?.(encodeMessage({ type: 'cancel', id }));
    };
    signal?.addEventListener('abort', cancel);
    return new Promise<ResultOf<M>>((resolve, reject) => {
      const message = encodeMessage({ type: 'call', id, oldest, method, body });
      this.#pending.set(id, { method, message, onProgress, resolve, reject });
      this.#send?.(message);
    }).finally(() => signal?.removeEventListener('abort', cancel));
  }

  isWaitingFor(method: Method): boolean {
    return [...this.#pending.values()].some((pending) => pending.method === method);
  }

  on<E extends keyof Events>(event: E, listener: (payload: Events[E]) => void): () => void {
    const entry = { event, listener };
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  }

  receive(encoded: Uint8Array): HostMessage {
    const message = decodeMessage(encoded) as HostMessage;
    if (message.type === 'result') this.#take(message.id)?.resolve(message.body as never);
    else if (message.type === 'failure') this.#take(message.id)?.reject(new HostError(message.body));
    else if (message.type === 'progress') this.#pending.get(message.id)?.onProgress?.(message.body as never);
    else if (message.type === 'event') this.#emit(message.event, message.body);
    return message;
  }

  #take(id: number): Pending | undefined {
    const pending = this.#pending.get(id);
    this.#pending.delete(id);
    return pending;
  }

  #emit(event: keyof Events, payload: unknown): void {
    for (const entry of this.#listeners) if (entry.event === event) entry.listener(payload as never);
  }
}
