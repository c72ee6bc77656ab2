// Callers import this module lazily, so that a build that does not trace never loads the tracer.
export { openScanner } from './scan/scanner.ts';
export { traceTree } from './trace.ts';
