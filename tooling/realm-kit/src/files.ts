import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { isObject, type JsonObject } from '@fhir-realms/core';
import { RealmError, reasonOf } from './realm-error.js';

/** The files at any depth of a folder, sorted, as paths from `root` that are the same on every system. */
export function filesIn(root: string, folder: string, extension: string): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name).replaceAll(sep, '/'))
    .sort();
}

export function readText(root: string, file: string): string {
  if (!existsSync(join(root, file))) throw new RealmError(`There is no file ${file} in ${root}.`);
  return readFileSync(join(root, file), 'utf8')
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n');
}

export function readObject(root: string, file: string): JsonObject {
  const value = parseJson(readText(root, file), file);
  if (!isObject(value)) throw new RealmError(`${file} must hold a JSON object.`);
  return value;
}

export function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new RealmError(`${what} is not JSON: ${reasonOf(error)}`);
  }
}

export function writeText(root: string, file: string, text: string): void {
  mkdirSync(dirname(join(root, file)), { recursive: true });
  writeFileSync(join(root, file), text);
}
