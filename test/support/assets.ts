import { resolve } from 'node:path';

export const assetPath = (name) => resolve(import.meta.dirname, '../../dist', name);
