import { InputError } from '../../core/errors.ts';
import { parseQuery } from '../../core/query/parser.ts';
import { readStoredQuery } from '../../core/query/stored-query.ts';
import { readFileStart } from '../files/read-file.ts';

const MAX_QUERY_BYTES = 100_000;

export async function isQueryFile(path: string): Promise<boolean> {
  return holdsOnlyQuery(await readFileStart(path, MAX_QUERY_BYTES + 1), path);
}

/** A document may store queries too, but it states its version, and has regions or an image. */
export function holdsOnlyQuery(bytes: Uint8Array, path: string): boolean {
  if (bytes.length > MAX_QUERY_BYTES) return false;
  const content = new TextDecoder().decode(bytes);
  if (content.trimStart().startsWith('<')) {
    if (/<Region\b/i.test(content)) return false;
    return /<Image\b[^<]*<Variables\b|<Image(?:\s+id="[^"]*")?\s*>\s*<Query\b|^(?:<\?[^>]*>)?\s*<Query\b/i.test(
      content,
    );
  }
  try {
    parseQuery({ text: readStoredQuery(bytes, path).text });
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
