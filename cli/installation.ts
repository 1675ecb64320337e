import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findInstallation } from '../host/installation.ts';

// From the folder above, because the built one has a package.json of its own.
export const installation = findInstallation(resolve(fileURLToPath(import.meta.url), '../..'));
