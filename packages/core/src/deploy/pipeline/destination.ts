import { resolve } from 'node:path';
import type { Bundle } from '../../model/bundle.ts';
import { isWanted } from '../../options/only.ts';
import { artifactPathOf } from '../../output/write-artifact.ts';
import type { Context } from '../../project/context.ts';
import type { PreparedArtifact } from './prepare-artifacts.ts';

/** Where the artifacts of one build go. */
export interface Destination {
  /** An absolute path, or `undefined` if the bundler's folder itself becomes the artifact. */
  outDir: string | undefined;
  /** The path in `outDir` of each artifact that is to be written, the layer included. */
  pathsInOutDir: string[];
  /** The absolute path of each folder or archive that is to be written. */
  absolutePaths: string[];
}

export function planDestination(
  { project, settings }: Context,
  bundle: Bundle,
  artifacts: PreparedArtifact[],
): Destination {
  const outputs = artifacts.map(({ plan, settings }) => ({ name: plan.name, settings }));
  if (settings.layer) outputs.push({ name: settings.layer.name, settings });
  const pathsInOutDir = outputs
    .filter(({ name }) => isWanted(settings.only, name))
    .map((output) => artifactPathOf(output.name, output.settings));

  if (settings.outDir === undefined)
    return { outDir: undefined, pathsInOutDir, absolutePaths: [bundle.dir] };
  const outDir = resolve(project.dir, settings.outDir);
  const absolutePaths = pathsInOutDir.map((path) => resolve(outDir, path));
  return { outDir, pathsInOutDir, absolutePaths };
}
