// Callers import this module lazily, so that a build that does not trace never loads the tracer.
export { findReachedFiles, traceTree } from './trace.ts';
