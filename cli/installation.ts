import { fileURLToPath } from 'node:url';
import { findInstallation } from '../host/installation.ts';

export const installation = findInstallation(fileURLToPath(new URL('.', import.meta.url)));
