// What a realm's generated `zod` entry stands on. No other entry loads zod.
export type { Narrowed, OneOf } from './zod/narrowed.js';
export { schemasOf, type ProfileSchema, type SchemaOptions } from './zod/schemas.js';
export type { IssueParams } from './zod/to-zod-issue.js';
