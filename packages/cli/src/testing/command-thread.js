// Runs the built command's `main` for each call, with the streams and the exit of a process stood in for.
import { Console } from 'node:console';
import { Readable, Writable } from 'node:stream';
import { workerData } from 'node:worker_threads';

const { port, answered } = workerData;

port.on('message', async ({ args, input }) => {
  const written = { stdout: [], stderr: [] };
  const streams = { stdin: Readable.from([Buffer.from(input)], { objectMode: false }) };
  for (const [name, chunks] of Object.entries(written)) {
    streams[name] = new Writable({ write: (chunk, _, done) => done(void chunks.push(chunk)) });
  }
  for (const [name, value] of Object.entries(streams)) {
    Object.defineProperty(process, name, { value, configurable: true });
  }
  globalThis.console = new Console(streams.stdout, streams.stderr);

  const status = await new Promise((exit) => {
    process.exit = exit;
    import('../../dist/main.js')
      .then(({ main }) => main(args))
      .then(
        () => exit(process.exitCode),
        (error) => exit(void streams.stderr.write(String(error.stack))),
      );
  });
  process.removeAllListeners('uncaughtException');

  const [stdout, stderr] = [written.stdout, written.stderr].map((chunks) => Buffer.concat(chunks).toString());
  port.postMessage({ status, stdout, stderr });
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
});
