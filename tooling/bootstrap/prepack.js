// Each published package runs this before it is packed, since `npm start` builds only some and declares no types.
import { readFileSync } from 'node:fs';
import { build } from './workspace.js';

const { name } = JSON.parse(readFileSync('package.json', 'utf8'));
build([`${name}#types`]);
