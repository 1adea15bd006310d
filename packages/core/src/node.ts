// Files, packages and threads.
export { describeFileError, isFileError } from './node/file-error.js';
export type { PackageFile, DefinitionFile, FhirPackage, PackageOptions } from './node/packages/fhir-package.js';
export { loadPackages, type LoadedPackages } from './node/packages/load-packages.js';
export { moduleFolders } from './node/packages/locate.js';
export { outlineXml } from './node/packages/parse-file.js';
export { readPackage } from './node/packages/read-package.js';
export { gunzipped, peek, readChunks, utf16Of, type Chunks } from './node/ndjson/bytes.js';
export { lineLimitOf, placeAtLine, tooLongLine } from './node/ndjson/line-result.js';
export { cutBlocks, joinChunks, linesOf, type LineBlock } from './node/ndjson/lines.js';
export { checkShard, isInShard, type Shard } from './node/ndjson/shard.js';
export type { LineResult } from './node/ndjson/validate-block.js';
export { validateNdjson, type NdjsonOptions } from './node/ndjson/validate-ndjson.js';
export { sourceResult } from './node/source-result.js';
export { mapInOrder } from './node/threads/map-in-order.js';
export { createWorkerPool, serveTasks, WorkerError, type WorkerPool } from './node/threads/worker-pool.js';
export { ownElementAsXml, ownResourceAsXml } from './report/own-xml.js';
export { printable, printableJson, printableMarkup } from './report/printable.js';
