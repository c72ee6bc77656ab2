// Several builds may share `outDir`. These rules tell a build's own earlier artifacts, which it may
// replace or remove, from those of another app.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { compareText } from '../../encoding/json.ts';
import { PackageSplitterError, shortList } from '../../errors/errors.ts';
import type { EmittedEntry } from '../../model/entry-identity.ts';
import { relativePath } from '../../project/disk.ts';
import type { Project } from '../../project/project.ts';
import type { ArtifactOwner, Maker } from './artifacts-record.ts';

/** The build that is about to write to `outDir`. */
interface Claimant {
  outDir: string;
  projectDir: string;
  owner: { folder: string; maker: Maker };
}

export function describeMaker({ manifest, dir }: Project, entries: EmittedEntry[]): Maker {
  const described = entries.flatMap(({ file, identity }) =>
    file && identity?.source ? { file, source: relativePath(dir, identity.source) } : [],
  );
  return {
    package: manifest.name,
    entries: described.toSorted((a, b) => compareText(a.file, b.file)),
  };
}

export function isSameMaker(a: Maker | undefined, b: Maker): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/**
 * Whether `earlier` built another app of the same project. It did if none of its entry modules is
 * among the claimant's, although the project still has them all.
 */
export function isAnotherApp({ projectDir, owner }: Claimant, earlier: Maker | undefined): boolean {
  const ownSources = new Set(owner.maker.entries.map(({ source }) => source));
  if (!earlier || earlier.entries.length === 0 || ownSources.size === 0) return false;
  return earlier.entries.every(
    ({ source }) => !ownSources.has(source) && existsSync(join(projectDir, source)),
  );
}

/** Refuses to replace the artifact at `target` if another project or app has made it. */
export function checkNotAnothers(claimant: Claimant, target: string, earlier: ArtifactOwner): void {
  const other = nameOtherProject(claimant, earlier) ?? nameOtherApp(claimant, earlier);
  if (other === undefined) return;
  const problem = `Another build made this artifact from ${other}, and this one would replace it.`;
  throw new PackageSplitterError('FILE_CONFLICT', problem, {
    file: target,
    hint: 'Give each build its own outDir, or its own names in `artifacts`. If the old artifact is no longer needed, delete it.',
  });
}

/** A project that was only renamed has the same folder, and a second checkout has the same name. */
function nameOtherProject({ outDir, owner }: Claimant, earlier: ArtifactOwner): string | undefined {
  const name = earlier.maker?.package;
  if (name === undefined || name === owner.maker.package) return undefined;
  const isElsewhere = earlier.folder !== owner.folder && existsSync(join(outDir, earlier.folder));
  return isElsewhere ? `the package ${name}` : undefined;
}

/** An app whose output was cleaned away or overwritten has given way to the claimant. */
function nameOtherApp(claimant: Claimant, { folder, maker }: ArtifactOwner): string | undefined {
  if (!maker || !isAnotherApp(claimant, maker)) return undefined;
  const { outDir, owner } = claimant;
  const ownFiles = owner.maker.entries.map(({ file }) => join(outDir, owner.folder, file));
  const isStillBuilt = maker.entries
    .map(({ file }) => join(outDir, folder, file))
    .every((file) => !ownFiles.includes(file) && existsSync(file));
  return isStillBuilt ? shortList(maker.entries.map(({ source }) => source)) : undefined;
}
