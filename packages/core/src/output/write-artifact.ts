import { join } from 'node:path';
import { explainError, isOutOfRoom } from '../errors/errors.ts';
import { archiveFormatOf } from '../formats/archive-formats.ts';
import type { Bundle } from '../model/bundle.ts';
import type { FileTree } from '../model/file-tree.ts';
import type { Plan } from '../model/plan.ts';
import type { Settings } from '../options/settings.ts';
import type { Context } from '../project/context.ts';
import { ArchiveOutput } from './archive-output.ts';
import { formatSummary } from './summary.ts';
import { warnIfTooLargeToUpload } from './upload-size.ts';
import { writeFolder } from './write-folder.ts';
import { writeInPlace } from './write-in-place.ts';

export interface WrittenArtifact {
  plan: Plan;
  path: string;
  tree: FileTree;
}

/** Writes the finished artifacts of one build. */
export interface ArtifactWriter {
  /** Writes one artifact, logs it, calls the `done` hook, and returns the artifact's path. */
  write(context: Context, plan: Plan, tree: FileTree): Promise<string>;
  close(): Promise<void>;
}

/** Either `outDir`, or the bundle whose own folder becomes the artifact. */
type ArtifactDestination = string | Bundle;

/** An artifact's path, relative to `outDir`. */
export function artifactPathOf(name: string, settings: Settings): string {
  const extension = archiveFormatOf(settings)?.extension ?? '';
  return name + extension;
}

export function openArtifactWriter(
  buildContext: Context,
  destination: ArtifactDestination,
): ArtifactWriter {
  const archives = new ArchiveOutput(buildContext);
  return {
    async write(context, plan, tree) {
      const path = resolveArtifactPath(destination, plan.name, context.settings);
      const changed = await writeFiles(context, tree, path, destination, archives).catch(
        (error: unknown) => {
          // The error of a full disk does not say which file was being written.
          throw isOutOfRoom(error) ? explainError(error, path) : error;
        },
      );
      await announceArtifact(context, { plan, path, tree }, changed);
      return path;
    },
    close: () => archives.close(),
  };
}

function resolveArtifactPath(
  destination: ArtifactDestination,
  name: string,
  settings: Settings,
): string {
  if (typeof destination !== 'string') return destination.dir;
  return join(destination, artifactPathOf(name, settings));
}

/** Returns false if the artifact at `path` was already up to date. */
async function writeFiles(
  context: Context,
  tree: FileTree,
  path: string,
  destination: ArtifactDestination,
  archives: ArchiveOutput,
): Promise<boolean> {
  if (typeof destination !== 'string') {
    await writeInPlace(context, destination, tree);
    return true;
  }
  const format = archiveFormatOf(context.settings);
  return format ? archives.write(context, format, tree, path) : writeFolder(context, tree, path);
}

async function announceArtifact(
  context: Context,
  { plan, path, tree }: WrittenArtifact,
  changed: boolean,
): Promise<void> {
  const { settings, host } = context;
  const isForLambda = settings.lambda && archiveFormatOf(settings)?.isLambdaUpload;
  if (settings.verify && isForLambda) warnIfTooLargeToUpload(host, path);
  host.log(formatSummary(context, plan, tree, path, changed));
  await settings.hooks.done.promise({ name: plan.name, entries: plan.entries, path, plan });
}
