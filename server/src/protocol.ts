/** What the language server, the extension and the results panel say to each other, beyond plain LSP. */
export { allExtensions } from './formula/formats.js';
export type { WebAssets } from './host/host.js';
export type { ComparisonView } from './output/comparing/diff.js';
export type { Grid } from './output/grids/drawn.js';
export type { SolveJson } from './output/models/formats.js';
export type { Picture, Shape } from './output/pictures/diagram.js';
export type { CnfStyle } from './output/problems/cnf.js';
export type { Quote } from './output/reasons/quotes.js';
export type { Loop } from './output/tables/karnaugh.js';
export type { Heading } from './questions/table-plan.js';
export type { Position, Range } from './text/places.js';
export * from './protocol/commands.js';
export type * from './protocol/comparing.js';
export type * from './protocol/configuring.js';
export type * from './protocol/exports.js';
export * from './protocol/files.js';
export type * from './protocol/messages.js';
export type * from './protocol/models.js';
export * from './protocol/notifications.js';
export type * from './protocol/steps.js';
export type * from './protocol/reasons.js';
export * from './protocol/requests.js';
export type * from './protocol/runs.js';
export type * from './protocol/scope.js';
export type * from './protocol/tables.js';
export type * from './protocol/verifying.js';

export { servingPort } from './host/serving-port.js';
