// What one run leaves for the next. It lies in node_modules, and so goes when the installed packages do.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './programs.js';

const folder = join(root, 'node_modules', '.cache', 'bootstrap');
const lock = join(root, '.turbo', 'bootstrap.lock');

/**
 * @template Value
 * @param {string} name
 * @param {Value} otherwise
 * @returns {Value}
 */
export function recall(name, otherwise) {
  const file = join(folder, `${name}.json`);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : otherwise;
}

/**
 * @param {string} name
 * @param {unknown} value
 * @returns {void}
 */
export function remember(name, value) {
  const draft = join(folder, `${name}.${process.pid}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(draft, JSON.stringify(value));
  renameSync(draft, join(folder, `${name}.json`));
}

/**
 * Does some work once no other process is installing or building in this checkout.
 * @template Result
 * @param {() => Result} work
 * @returns {Result}
 */
export function exclusively(work) {
  mkdirSync(join(root, '.turbo'), { recursive: true });
  for (let tries = 0; !takeLock(); tries++) {
    if (tries === 20) console.error(`Waiting for another build. If none is running, remove ${lock}.`);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
  }
  process.once('exit', releaseLock);
  try {
    return work();
  } finally {
    process.off('exit', releaseLock);
    releaseLock();
  }
}

/** @returns {boolean} */
function takeLock() {
  try {
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
  }
  try {
    process.kill(Number(readFileSync(lock, 'utf8')) || process.pid, 0);
  } catch (error) {
    // Its holder was interrupted.
    if (codeOf(error) === 'ESRCH') releaseLock();
  }
  return false;
}

/** @returns {void} */
function releaseLock() {
  rmSync(lock, { force: true });
}

/**
 * @param {unknown} error
 * @returns {string | undefined}
 */
function codeOf(error) {
  return /** @type {NodeJS.ErrnoException} */ (error).code;
}
