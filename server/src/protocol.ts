/** What the language server, the extension and the results panel say to each other, beyond plain LSP. */
export { allExtensions } from './formula/formats.js';
export * from './protocol/commands.js';
export type * from './protocol/comparing.js';
export type * from './protocol/configuring.js';
export * from './protocol/files.js';
export type * from './protocol/models.js';
export * from './protocol/notifications.js';
export type * from './protocol/pictures.js';
export type * from './protocol/places.js';
export type * from './protocol/reasons.js';
export type * from './protocol/requests.js';
export type * from './protocol/runs.js';
export type * from './protocol/tables.js';
