import type { Context } from '../../project/context.ts';
import type { PreparedArtifact } from './prepare-artifacts.ts';

/** A prepared artifact, with the context in which its files are collected and written. */
export interface ArtifactJob extends PreparedArtifact {
  /** The build's context, but with this artifact's project and settings. */
  context: Context;
}

export function createJobs(buildContext: Context, artifacts: PreparedArtifact[]): ArtifactJob[] {
  return artifacts.map((artifact) => ({
    ...artifact,
    context: { ...buildContext, project: artifact.project, settings: artifact.settings },
  }));
}
