// For the threads, which need none of HTTP or the page.
export { answerCalls, type LoadValidator, type Target, type TargetValidator } from './validate/operation.js';
