import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { renameAtomically } from '../../disk/operations.ts';
import { compareText } from '../../encoding/json.ts';
import { PackageSplitterError } from '../../errors/errors.ts';
import { withoutCredentials } from '../../errors/redact.ts';
import { notOursError, resolveRealPath } from '../../output/ownership/guard.ts';
import type { Context } from '../../project/context.ts';
import { isWithin, readText } from '../../project/disk.ts';
import { renderPage } from './page.ts';
import type { ArtifactReport, Report } from './report.ts';

const REPORT_FILES = [
  { name: 'report.json', render: (report: Report) => `${JSON.stringify(report)}\n` },
  { name: 'report.html', render: renderPage },
];
/** Matches the `generator` field of a report's data, which both files hold. */
const GENERATOR_FIELD = /generator\\?": ?\\?"package-splitter/;

/** Refuses a folder in which the report would ship, or would replace a file of another tool. */
export function checkReportFolder(dir: string, artifactPaths: string[]): void {
  const isInArtifact = artifactPaths.some((path) =>
    isWithin(resolveRealPath(path), resolveRealPath(dir)),
  );
  if (isInArtifact) {
    throw new PackageSplitterError(
      'UNSAFE_OUTPUT',
      'The report would be written inside an artifact.',
      { file: dir, hint: 'Give `report` another folder.' },
    );
  }
  for (const { name } of REPORT_FILES) {
    const file = join(dir, name);
    const text = readText(file);
    if (text !== undefined && !GENERATOR_FIELD.test(text)) throw notOursError(file);
  }
}

export function writeReport({ scratch }: Context, dir: string, artifacts: ArtifactReport[]): void {
  const report: Report = {
    generator: 'package-splitter',
    version: 1,
    artifacts: withoutCredentials(artifacts).toSorted((a, b) => compareText(a.name, b.name)),
  };
  // Each file is renamed into place, so that no reader sees half of it.
  const stagingDir = scratch.folder(dir);
  for (const { name, render } of REPORT_FILES) {
    writeFileSync(join(stagingDir, name), render(report));
    renameAtomically(join(stagingDir, name), join(dir, name));
  }
}
