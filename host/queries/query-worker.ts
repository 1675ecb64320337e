import { parentPort, workerData } from 'node:worker_threads';
import { InputError, messageOf } from '../../core/errors.ts';
import { QueryService } from './query-service.ts';

export interface WorkerCall {
  readonly method: keyof QueryService;
  readonly parameters: unknown[];
}

export type WorkerReply = { readonly result: unknown } | { readonly error: string; readonly isBadInput: boolean };

const service = new QueryService(workerData);

function answer({ method, parameters }: WorkerCall): WorkerReply {
  try {
    return { result: Reflect.apply(service[method], service, parameters) };
  } catch (error) {
    return { error: messageOf(error), isBadInput: error instanceof InputError };
  }
}

parentPort?.on('message', (call: WorkerCall) => parentPort?.postMessage(answer(call)));
