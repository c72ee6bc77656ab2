// The pipeline imports this module lazily, so a build that wants no report loads none of this code.
export { describeArtifact } from './describe-artifact.ts';
export { createLeftBehindLister } from './left-behind/list-left-behind.ts';
export { checkReportFolder, writeReport } from './write-report.ts';
