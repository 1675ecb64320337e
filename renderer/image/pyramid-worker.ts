import type { ImageHeader } from '../../core/images/header.ts';
import { decodingError } from '../../core/images/pixels.ts';
import { buildPyramid } from './build-pyramid.ts';
import { serveJobs } from './job.ts';
import type { Pyramid } from './pyramid.ts';

export interface PyramidRequest {
  readonly file: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly header: ImageHeader;
}

serveJobs<PyramidRequest, Pyramid>(
  ({ file, bytes, header }, report) =>
    buildPyramid(bytes, header, report).catch((error) => Promise.reject(decodingError(error, header, file))),
  ({ levels }) => levels.flat(2),
);
