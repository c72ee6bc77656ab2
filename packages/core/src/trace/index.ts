// One module, so that a build that does not trace loads none of this.
export { openScanner } from './scan/scanner.ts';
export { withNamedPackages } from './named-packages.ts';
export { traceTree } from './trace.ts';
