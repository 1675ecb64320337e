import type { Failure } from '../../host/contract.ts';

/** A call that the host refused or could not finish. The message is fit to show. */
export class HostError extends Error {
  override readonly name = 'HostError';
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.message);
    this.failure = failure;
  }
}

/** The host's reason, if this error came from the host. */
export function failureOf(error: unknown): Failure | undefined {
  return error instanceof HostError ? error.failure : undefined;
}
