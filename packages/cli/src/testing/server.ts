import { clientOf } from '../../../server/src/testing/client.js';
import { start } from './command.js';

export { head, socketTo } from '../../../server/src/testing/client.js';

export type TestServer = Awaited<ReturnType<typeof startServer>>;

/** Starts the built command's server on a free port of the loopback address. */
export function startServer(flags: string, cwd: string) {
  const { child, ended } = start(`serve --port 0 ${flags}`.trim(), { cwd });
  return clientOf(child, ended);
}
