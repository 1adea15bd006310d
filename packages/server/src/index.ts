export type { Catalogue } from './catalogue.js';
export type { Server } from './http/http-server.js';
export { listServerRuleIds } from './messages/rules.js';
export { ROUTES } from './routes.js';
export { createServer, type ServerOptions } from './server.js';
export { buildSite, INDEX_MODULE, type RealmPackage, type Site, type SiteContent } from './site/site.js';
