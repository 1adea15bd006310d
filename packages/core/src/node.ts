// Files, packages and threads.
export { describeFileError, isFileError } from './node/file-error.js';
export type * from './node/packages/fhir-package.js';
export { loadPackages, type LoadedPackages } from './node/packages/load-packages.js';
export { moduleFolders } from './node/packages/locate.js';
export { outlineXml } from './node/packages/parse-file.js';
export { readPackage } from './node/packages/read-package.js';
