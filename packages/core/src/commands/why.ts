import { resolve } from 'node:path';
import { groupBy } from '../control/memoize.ts';
import { supplyModules } from '../deploy/node-modules/supply-modules.ts';
import { createJobs } from '../deploy/pipeline/artifact-job.ts';
import { collectFiles, finalizeTree } from '../deploy/pipeline/collect-files.ts';
import { withPreparedSources, type PreparedSources } from '../deploy/pipeline/pack-sources.ts';
import { findChains, type Chain } from '../deploy/report/chains.ts';
import { describeArtifact } from '../deploy/report/describe-artifact.ts';
import { explainAbsence } from '../deploy/report/left-behind/explain-absence.ts';
import { createLeftBehindLister } from '../deploy/report/left-behind/list-left-behind.ts';
import { withoutCredentials } from '../errors/redact.ts';
import type { LeftBehind } from '../model/left-behind.ts';
import { relativePath } from '../project/disk.ts';
import { withSources, type PackOptions } from './with-sources.ts';

export interface Explanation {
  version: 1;
  /** The artifacts that hold the package or file, each with the imports that lead to it. */
  artifacts: { name: string; chains: Chain[] }[];
  /** Why the other artifacts lack it. For a folder, these are the things in it that they lack. */
  leftBehind: (LeftBehind & { artifacts: string[] })[];
}

interface Absence {
  artifact: string;
  record: LeftBehind;
}

/**
 * Finds what brings `subject`, a package or a file, into each artifact, or else what keeps it out.
 * No artifact is written.
 */
export function why(subject: string, options: PackOptions): Promise<Explanation> {
  return withSources(options, (request) =>
    withPreparedSources(request, (prepared) => explain(subject, prepared)),
  );
}

async function explain(
  subject: string,
  { context, artifacts, scanner }: PreparedSources,
): Promise<Explanation> {
  const jobs = createJobs(context, artifacts);
  const modulesOf = await supplyModules(jobs);
  // A file's path may start at the project's folder, or at the working folder as a shell's would.
  const { dir } = context.project;
  const spellings = [dir, '.'].map((start) => relativePath(dir, resolve(start, subject)));

  const explained: Explanation['artifacts'] = [];
  const absences: Absence[] = [];
  const listLeftBehind = createLeftBehindLister(context);
  for (const job of jobs) {
    const { plan } = job;
    const collected = await collectFiles(job, modulesOf(job), [], scanner);
    const tree = await finalizeTree(job, collected);
    const chains = findChains(plan, describeArtifact(plan, '', tree, collected, []), spellings);
    if (chains.length > 0) {
      explained.push({ name: plan.name, chains });
      continue;
    }
    const finished = { ...job, collected };
    for (const record of explainAbsence(finished, listLeftBehind(finished), spellings))
      absences.push({ artifact: plan.name, record });
  }
  scanner.save();
  return withoutCredentials({
    version: 1,
    artifacts: explained,
    leftBehind: joinAbsences(absences),
  });
}

/** Gives each record once, with the artifacts of which it is true. */
function joinAbsences(absences: Absence[]): Explanation['leftBehind'] {
  const groups = groupBy(absences, ({ record }) => JSON.stringify(record));
  return [...groups.values()].flatMap((group) => {
    const artifacts = group.map(({ artifact }) => artifact);
    return group.slice(0, 1).map(({ record }) => ({ ...record, artifacts }));
  });
}
