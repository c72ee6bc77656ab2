// Compares an artifact with its project. For each load, read or spawn in the code that ships, the
// walk asks where it leads in the project, and then either ships that or notes why it cannot.
import type { Warning } from '../../errors/errors.ts';
import type { Bundle, BundleEntry } from '../../model/bundle.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Context } from '../../project/context.ts';
import type { Scanner } from '../../trace/scan/scanner.ts';
import { createWalk, openProjectView } from './create-walk.ts';
import { findLocalSettingsWarnings } from './local-settings.ts';
import { shipLoadedBuilds } from './ship-builds.ts';
import { revisitPassedOver } from './ship-matches.ts';
import { queueStartingPoints } from './starting-points.ts';
import { noteUnknownLoads } from './unanswered-loads.ts';
import { withoutUnusedSourcePackages } from './unused-source-packages.ts';
import type { Findings, ProjectView, Walk } from './walk.ts';

/** What an artifact needs beyond its bundle, and what it cannot be given. */
export interface Comparison extends Findings {
  /** The artifact's bundle, whose entries now import every package that the code names. */
  bundle: Bundle;
  /** The project's files that the code names, by their path in the artifact. */
  addedFiles: FileTree;
  /** The same for each workspace package that needs any, by the package's real folder. */
  addedPackageFiles: Map<string, FileTree>;
  warnings: Warning[];
}

export interface Comparer {
  /** `context` has the artifact's own project and settings. */
  compare(context: Context, bundle: Bundle): Promise<Comparison>;
  /** Stores what has been read of the installed packages, for later builds. */
  save(): void;
}

/** The artifacts of one build share a comparer, so that each file of the project is read once. */
export function createComparer(scanner: Scanner): Comparer {
  const views = new Map<Context['project'], ProjectView>();
  return {
    async compare(context, bundle) {
      const view = views.get(context.project) ?? openProjectView(context, scanner);
      views.set(context.project, view);
      return walkArtifact(createWalk(view, context, bundle));
    },
    save() {
      for (const { installedCode } of views.values()) installedCode.save();
    },
  };
}

async function walkArtifact(walk: Walk): Promise<Comparison> {
  const entries: BundleEntry[] = [];
  for (const entry of walk.bundle.entries) entries.push(await walkEntry(walk, entry));
  shipLoadedBuilds(walk);

  const addedPackageFiles = new Map<string, FileTree>();
  for (const [dir, home] of walk.localHomes) {
    if (home && home.addedFiles.size > 0) addedPackageFiles.set(dir, home.addedFiles);
  }
  const isUnchanged = entries.every((entry, index) => entry === walk.bundle.entries[index]);
  const bundle = isUnchanged ? walk.bundle : { ...walk.bundle, entries };
  return {
    ...walk.findings,
    bundle: withoutUnusedSourcePackages(walk, bundle),
    addedFiles: walk.app.addedFiles,
    addedPackageFiles,
    warnings: findLocalSettingsWarnings(walk),
  };
}

/** Each entry has a walk of its own, because a layer depends on what each of them imports. */
async function walkEntry(artifactWalk: Walk, entry: BundleEntry): Promise<BundleEntry> {
  const walk: Walk = {
    ...artifactWalk,
    externals: [...entry.externals],
    roots: entry.roots ?? [],
    unknownLoads: [],
    provided: new Set(entry.provided),
    likelihoods: new Map(),
    queue: [],
  };
  queueStartingPoints(walk, entry);
  do {
    // The queue grows during this loop. Its order gives each file the same reason on every build.
    for (const step of walk.queue) await step();
    walk.queue.length = 0;
    revisitPassedOver(walk, { isFinal: false });
  } while (walk.queue.length > 0);
  revisitPassedOver(walk, { isFinal: true });
  noteUnknownLoads(walk);

  if (walk.mode !== 'bundler')
    return { ...entry, externals: walk.externals, reasons: walk.findings.reasons };
  const hasGained = walk.externals.length > entry.externals.length;
  return hasGained ? { ...entry, externals: walk.externals } : entry;
}
