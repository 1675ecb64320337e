import { create } from 'zustand';
import type { Affine } from '../../core/images/affine.ts';
import type { Box } from '../../core/geometry/types.ts';
import type { Pyramid } from './pyramid.ts';

interface ImageState {
  /** `none` also for a document without an image. The user has been told why an image `failed`. */
  readonly status: 'none' | 'loading' | 'ready' | 'failed';
  /** In document coordinates. Known as soon as the header is read, well before the pixels. */
  readonly box?: Box;
  /** From the pyramid's pixels to document coordinates. */
  readonly transform?: Affine;
  readonly pyramid?: Pyramid;
}

export const useImage = create<ImageState>(() => ({ status: 'none' }));
