// Medplum from process start to its verdict on one file.
import { readFileSync } from 'node:fs';
import { medplum } from './contenders.js';

const validate = await medplum();
console.log(validate(readFileSync(process.argv[2] ?? '', 'utf8')));
