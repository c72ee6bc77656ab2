import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareText } from '../../encoding/json.ts';
import { PackageSplitterError } from '../../errors/errors.ts';
import { withoutCredentials } from '../../errors/redact.ts';
import { notOurs, realPlace } from '../../output/ownership/guard.ts';
import type { Context } from '../../project/context.ts';
import { isWithin, readText } from '../../project/disk.ts';
import { renderPage } from './page.ts';
import type { ArtifactReport, Report } from './report.ts';

const FILES = ['report.json', 'report.html'];
/** Both files hold the report's data, and so this. */
const OURS = /generator\\?": ?\\?"package-splitter/;

/** Refuses a folder in which the report would ship, or would replace someone else's. */
export function checkReportFolder(dir: string, artifacts: string[]): void {
  if (artifacts.some((artifact) => isWithin(realPlace(artifact), realPlace(dir)))) {
    throw new PackageSplitterError(
      'UNSAFE_OUTPUT',
      'The report would be written inside an artifact.',
      {
        file: dir,
        hint: 'Give `report` another folder.',
      },
    );
  }
  for (const file of FILES.map((name) => join(dir, name))) {
    const text = readText(file);
    if (text !== undefined && !OURS.test(text)) throw notOurs(file);
  }
}

export function writeReport({ scratch }: Context, dir: string, artifacts: ArtifactReport[]): void {
  const sorted = withoutCredentials(artifacts).toSorted((a, b) => compareText(a.name, b.name));
  const report: Report = { generator: 'package-splitter', version: 1, artifacts: sorted };
  const aside = scratch.folder(dir);
  for (const name of FILES) {
    writeFileSync(
      join(aside, name),
      name.endsWith('.json') ? `${JSON.stringify(report)}\n` : renderPage(report),
    );
    renameSync(join(aside, name), join(dir, name));
  }
}
