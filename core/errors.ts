/** Where in the user's input something went wrong. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** Bad input, as opposed to a bug. The message names the file, the place and the cause, and is fit to show. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  readonly reason: string;
  readonly place: Place;

  constructor(reason: string, place: Place = {}) {
    const where = [place.file, place.line && `line ${place.line}`, place.column && `column ${place.column}`];
    const prefix = where.filter(Boolean).join(', ');
    super(prefix ? `${prefix}: ${reason}` : reason);
    this.reason = reason;
    this.place = place;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
