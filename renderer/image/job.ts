import { messageOf } from '../../core/errors.ts';

type Reply<Result> = { readonly fraction: number } | { readonly result: Result } | { readonly failure: string };

export interface JobOptions {
  /** Aborting rejects at once; the caller then ends the worker. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
  readonly transfer?: Transferable[];
}

/** Sends a request to a worker that called `serveJobs`. A worker takes one job at a time. */
export function runJob<Result>(worker: Worker, request: unknown, options: JobOptions = {}): Promise<Result> {
  const { signal, onProgress, transfer = [] } = options;
  let abort = () => {};
  return new Promise<Result>((resolve, reject) => {
    signal?.throwIfAborted();
    abort = () => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    worker.onerror = (event) => reject(new Error(event.message || 'The background worker could not be started.'));
    worker.onmessageerror = () => reject(new Error('There is not enough memory for the result.'));
    worker.onmessage = ({ data }: MessageEvent<Reply<Result>>) => {
      if ('fraction' in data) onProgress?.(data.fraction);
      else if ('result' in data) resolve(data.result);
      else reject(new Error(data.failure));
    };
    worker.postMessage(request, transfer);
  }).finally(() => signal?.removeEventListener('abort', abort));
}

/** The worker's side of `runJob`. */
export function serveJobs<Request, Result>(
  work: (request: Request, report: (fraction: number) => void) => Result | Promise<Result>,
  transferOf: (result: Result) => Transferable[] = () => [],
): void {
  const reply = (message: Reply<Result>, transfer: Transferable[] = []) => self.postMessage(message, { transfer });
  self.onmessage = async ({ data }: MessageEvent<Request>) => {
    try {
      const result = await work(data, (fraction) => reply({ fraction }));
      reply({ result }, transferOf(result));
    } catch (error) {
      reply({ failure: messageOf(error) });
    }
  };
}
