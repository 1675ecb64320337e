import { Worker } from 'node:worker_threads';
import type { Configuration } from '../../core/document/configuration.ts';
import { InputError } from '../../core/errors.ts';
import type { QueryService } from './query-service.ts';
import type { WorkerCall, WorkerReply } from './query-worker.ts';

/** A `QueryService` in a worker thread. Once it has stopped, for whatever reason, every call rejects. */
export class QueryThread {
  readonly #worker: Worker;
  /** The worker answers in order. */
  readonly #waiting: { resolve(result: unknown): void; reject(error: unknown): void }[] = [];
  #stopped: Error | undefined;

  constructor(script: string, configuration: Configuration) {
    this.#worker = new Worker(script, { workerData: configuration });
    this.#worker.on('message', (reply: WorkerReply) => {
      const caller = this.#waiting.shift();
      if ('result' in reply) caller?.resolve(reply.result);
      else caller?.reject(reply.isBadInput ? new InputError(reply.error) : new Error(reply.error));
    });
    const crash = (cause: string) => this.stop(new Error(`the query worker stopped (${cause}). Run the query again.`));
    this.#worker.on('error', (error) => crash(error.message));
    this.#worker.on('exit', (code) => crash(`exit code ${code}`));
  }

  get isRunning(): boolean {
    return !this.#stopped;
  }

  call<M extends keyof QueryService>(
    method: M,
    ...parameters: Parameters<QueryService[M]>
  ): Promise<ReturnType<QueryService[M]>> {
    if (this.#stopped) return Promise.reject(this.#stopped);
    return new Promise((resolve, reject) => {
      this.#worker.postMessage({ method, parameters } satisfies WorkerCall);
      this.#waiting.push({ resolve, reject });
    });
  }

  stop(reason: Error): void {
    this.#stopped ??= reason;
    for (const { reject } of this.#waiting.splice(0)) reject(this.#stopped);
    void this.#worker.terminate();
  }
}
