// The pipeline imports this module lazily, so that a plugin loads none of it before it is needed.
export { checkNeededFiles, findNeededPaths } from './check-needed-files.ts';
export { createComparer } from './compare.ts';
export { reportFiles, reportPackages } from './report-comparison.ts';
