export { compileCodeSystem } from './terminology-code-system.js';
export { compileValueSet } from './terminology-value-set.js';
