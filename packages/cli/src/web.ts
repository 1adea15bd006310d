// Bundled apart from the other commands, so that it adds nothing to what `validate` loads.
export { runServer } from './serve/run-server.js';
export { exportSite } from './site/export-site.js';
