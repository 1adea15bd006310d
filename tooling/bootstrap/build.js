// Takes the arguments of `turbo run`.
import { build } from './workspace.js';

build(process.argv.slice(2));
