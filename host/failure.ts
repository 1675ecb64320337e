import { InputError, messageOf } from '../core/errors.ts';
import { ChoiceError } from '../core/formats/types.ts';
import type { Failure } from './contract.ts';

/** Bad input of a kind that the page handles in its own way. */
export class Refusal extends InputError {
  readonly code: 'not-found' | 'forbidden' | 'changed-on-disk' | 'stored-query';

  constructor(code: Refusal['code'], reason: string, file?: string) {
    super(reason, { file });
    this.code = code;
  }
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EEXIST: 'it already exists',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'the name is too long',
  EBUSY: 'another program is using it',
  EIO: 'the disk reported an error',
};

export function systemCodeOf(error: unknown): string | undefined {
  return error instanceof Error && 'syscall' in error && 'code' in error ? String(error.code) : undefined;
}

/** Puts the system's complaint about a file into plain words. Other errors pass through. */
export function fileError(error: unknown, action: 'read' | 'written', file: string): unknown {
  const code = systemCodeOf(error);
  if (!code) return error;
  const reason = `Cannot be ${action}: ${CAUSES[code] ?? messageOf(error)}.`;
  const isMissing = code === 'ENOENT' || code === 'ENOTDIR';
  return isMissing ? new Refusal('not-found', reason, file) : new InputError(reason, { file });
}

export function toFailure(error: unknown): Failure {
  const message = messageOf(error);
  if (error instanceof ChoiceError) {
    const values = error.choices.map(({ value }) => value);
    const details = error.choices.map(({ detail }) => detail);
    if (error.option === 'image') return { code: 'choose-image', message, images: values, details };
    return { code: 'choose-encoding', message, encodings: values, details };
  }
  if (error instanceof Refusal) return { code: error.code, message };
  if (error instanceof InputError) return { code: 'input', message };
  if (error instanceof Error && error.name === 'AbortError') return { code: 'cancelled', message: 'Cancelled.' };
  return { code: 'internal', message: `Something went wrong inside CARDIRECT: ${message}` };
}
