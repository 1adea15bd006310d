// What the commands beside `validate` run. The bundler cuts shared code into a file for each set of lazy imports that
// reaches it, so one import for them all, which reaches all of `validate` too, leaves `validate` fewer files to load.
export { diff } from '../diff/diff.js';
export { printExample } from '../example/example.js';
export { explain } from '../explain/explain.js';
export { tellWhatRuns } from '../java/debug.js';
export { listRealms } from '../realms/list-realms.js';
export { evaluate } from '../resource/evaluate.js';
export { rewrite } from '../resource/rewrite.js';
export { mergeFiles } from '../summary/merge-files.js';
export { validateSources } from '../validation/validate-sources.js';
