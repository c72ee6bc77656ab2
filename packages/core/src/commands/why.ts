import { resolve } from 'node:path';
import { supplyModules } from '../deploy/node-modules/supply-modules.ts';
import { collectFiles, finalTree } from '../deploy/pipeline/collect-files.ts';
import { withPlanned } from '../deploy/pipeline/pack-sources.ts';
import { findChains, type Chain } from '../deploy/report/chains.ts';
import { describeArtifact } from '../deploy/report/describe-artifact.ts';
import { withoutCredentials } from '../errors/redact.ts';
import { relativePath } from '../project/disk.ts';
import { withRequest, type PackOptions } from './pack.ts';

export interface Explanation {
  version: 1;
  /** The artifacts that hold it. */
  artifacts: { name: string; chains: Chain[] }[];
}

/** Finds what brings a package or a file into each artifact. None is written. */
export function why(subject: string, options: PackOptions): Promise<Explanation> {
  return withRequest(options, (request) =>
    withPlanned(request, async ({ context: shared, artifacts: planned, scanner }) => {
      const { dir } = shared.project;
      const jobs = planned.map((one) => ({
        ...one,
        context: { ...shared, project: one.project, settings: one.settings },
      }));
      const modulesOf = await supplyModules(jobs);
      // A file may be named from the project folder, or as the shell completes it.
      const names = [dir, '.'].map((from) => relativePath(dir, resolve(from, subject)));
      const artifacts = [];
      for (const job of jobs) {
        const { context, plan } = job;
        const assembled = await collectFiles(context, job, modulesOf(job), [], scanner);
        const tree = await finalTree(context, plan, assembled);
        const chains = findChains(plan, describeArtifact(plan, '', tree, assembled), names);
        if (chains.length > 0) artifacts.push({ name: plan.name, chains });
      }
      scanner.save();
      return { version: 1, artifacts: withoutCredentials(artifacts) };
    }),
  );
}
