import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, type Command } from './shell.js';

/** The checkout's own command line. */
export const COMMAND: Command = ['node', join(CHECKOUT, 'packages/cli/bin/fhir-realms.js')];

const FOLDER = join(CHECKOUT, '../shared/released');

/** A folder for each release, with what it offered and what it stored. None without the reference material. */
export const RELEASES = existsSync(FOLDER) ? readdirSync(FOLDER).map((name) => join(FOLDER, name)) : [];
