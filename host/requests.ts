/** The page is not trusted: every message is checked here, whichever way it came. */
import { isAbsolute, resolve } from 'node:path';
import * as z from 'zod';
import { InputError } from '../core/errors.ts';
import type { Menu, Method, RequestOf } from './contract.ts';
import { configuration, count, edit, yAxis } from './document/schemas.ts';
import type { PageMessage } from './protocol.ts';

const MOST_ROWS_PER_PAGE = 100_000;

const word = z.string().max(1000);
const link = z
  .string()
  .max(32_768)
  .refine((text) => !text.includes('\0'), 'expected a path');
const path = link.refine(isAbsolute, 'expected an absolute path').transform((text) => resolve(text));
const id = z.string().regex(/^[\w-]{1,64}$/);
const flag = z.boolean().optional();
const relations = z.enum(['all', 'none']).optional();
const nothing = z.undefined();

const reading = {
  path,
  yAxis: yAxis.optional(),
  planar: flag,
  nameField: word.optional(),
  encoding: word.optional(),
  image: link.optional(),
  layer: link.optional(),
  mask: flag,
};

const menuCommand = z.object({
  id: link,
  label: link,
  accelerator: word.optional(),
  enabled: flag,
  checked: flag,
  textRole: z.enum(['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll']).optional(),
});

function menu(depth: number): z.ZodType<Menu> {
  const item = z.union([z.literal('separator'), menuCommand, ...(depth > 1 ? [menu(depth - 1)] : [])]);
  return z.object({ label: word, items: z.array(item).max(200) });
}

const REQUESTS: { readonly [M in Method]: z.ZodType<RequestOf<M>> } = {
  start: nothing,
  setPreference: z.object({ name: word, value: z.string().max(100_000) }),
  open: z.object({ ...reading, discard: flag }),
  create: z.object({ discard: flag }),
  close: z.object({ discard: flag }),
  importFile: z.object(reading),
  edit: z.object({ edit }),
  resync: z.object({ configuration }),
  save: z.object({ path: path.optional(), overwrite: flag, relations }),
  exportDocument: z.object({ path, format: word, relations }),
  listRecoveries: nothing,
  recover: z.object({ id, discard: flag }),
  discardRecovery: z.object({ id }),
  listRecent: nothing,
  clearRecent: nothing,
  readImage: z.object({ file: link }),
  listFolderImages: nothing,
  listFolder: z.object({ path: path.optional() }),
  createFolder: z.object({ path }),
  chooseFile: z.object({
    mode: z.enum(['open', 'save']),
    title: word,
    defaultPath: link.optional(),
    filters: z.array(z.object({ name: word, extensions: z.array(word) })).optional(),
  }),
  runQuery: z.object({ text: z.string(), limit: count.optional() }),
  queryRows: z.object({ run: count, start: count, count: count.max(MOST_ROWS_PER_PAGE) }),
  queryMatches: z.object({ run: count }),
  exportQuery: z.object({ text: z.string(), path }),
  readQuery: z.object({ path, alone: z.boolean().optional() }),
  setMenu: z.object({ menus: z.array(menu(3)).max(20) }),
  setTheme: z.object({ theme: z.enum(['system', 'light', 'dark']) }),
  beginWrite: z.object({ path }),
  beginDrop: z.object({ drop: id, name: word.regex(/^(?!\.\.?$)[^/\\\p{Cc}]+$/u, 'expected a file name') }),
  writeChunk: z.object({ transfer: count, bytes: z.instanceof(Uint8Array) }),
  endWrite: z.object({ transfer: count, keep: z.boolean() }),
};

export const METHODS = Object.keys(REQUESTS) as Method[];

export const pageMessage: z.ZodType<PageMessage> = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('call'),
    id: count,
    oldest: count,
    method: z.enum(METHODS),
    body: z.unknown().optional(),
  }),
  z.object({ type: z.literal('cancel'), id: count }),
]);

export function checkRequest<M extends Method>(method: M, body: unknown): RequestOf<M> {
  const schema: z.ZodType<RequestOf<M>> = REQUESTS[method];
  const checked = schema.safeParse(body);
  if (checked.success) return checked.data;
  const [{ path: field, message }] = checked.error.issues;
  throw new InputError(
    `The request "${method}" is not valid${field.length ? ` at ${field.join('.')}` : ''}: ${message}.`,
  );
}
