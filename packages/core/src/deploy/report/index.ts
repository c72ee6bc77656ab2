// One module, so that a build that wants no report loads none of this.
export { describeArtifact } from './describe-artifact.ts';
export { checkReportFolder, writeReport } from './write-report.ts';
