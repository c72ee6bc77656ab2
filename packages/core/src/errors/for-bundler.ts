import { explainError, PackageSplitterError } from './errors.ts';

/**
 * Readies an error to be printed by a bundler. Each prints the stack, the cause or every field, and
 * for a fault in the project those only bury the message. Any other error is a bug, in a hook or in
 * this program, and keeps its stack.
 */
export function forBundler(thrown: unknown): Error {
  const error = explainError(thrown);
  if (!(error instanceof PackageSplitterError)) return error;
  // Rollup and Vite know the heading of a stack by its line break, and print it twice otherwise.
  error.stack = `${error.name}: ${error.message}\n`;
  delete error.cause;
  return Object.defineProperty(error, Symbol.for('nodejs.util.inspect.custom'), {
    value: () => error.message,
    configurable: true,
  });
}
