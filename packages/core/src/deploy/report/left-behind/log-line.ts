// The one line that a build logs about what is in none of its artifacts.
import { printable } from '../../../errors/redact.ts';
import type { Bundle } from '../../../model/bundle.ts';
import type { LeftBehind } from '../../../model/left-behind.ts';
import type { Context } from '../../../project/context.ts';
import { openBundled } from './bundled.ts';
import { CAUSES } from './causes.ts';
import type { FinishedArtifact } from './finished-artifact.ts';
import { listProductionDependencies, withoutHeldPackages } from './held-packages.ts';
import { addHeldPaths, isHeld } from './held-paths.ts';
import { mergeRecords } from './merge-records.ts';
import { surveyProject } from './survey-project.ts';

const GROUPS = [
  { kind: 'dependency', singular: 'production dependency', plural: 'production dependencies' },
  { kind: 'ignored', singular: 'git-ignored folder', plural: 'git-ignored folders' },
  { kind: 'ignored file', singular: 'git-ignored file', plural: 'git-ignored files' },
  { kind: 'secret', singular: 'secret', plural: 'secrets' },
];
const NAMES_SHOWN = 5;

/** All that the line needs of a record. */
type Loss = Pick<LeftBehind, 'kind' | 'name'>;

export interface LeftBehindLog {
  /** Notes what an artifact holds. Its files are not kept, since a build may make hundreds. */
  add(artifact: FinishedArtifact): void;
  write(): void;
}

export function openLeftBehindLog(context: Context): LeftBehindLog {
  const { project, host } = context;
  let absentNames = listProductionDependencies(project.manifest);
  const heldPaths = new Set<string>();
  const recorded = new Set<LeftBehind>();
  const bundles: Bundle[] = [];
  return {
    add(artifact) {
      bundles.push(artifact.bundle);
      addHeldPaths(heldPaths, artifact);
      for (const record of artifact.collected.leftBehind) {
        if (['secret', 'ignored'].includes(groupOf(record))) recorded.add(record);
      }
      // Of the many ignored files, only those that the code leads to are worth naming.
      for (const record of artifact.bundle.leftBehind ?? []) {
        if (record.kind === 'ignored') recorded.add(record);
      }
      absentNames = withoutHeldPackages(absentNames, artifact);
    },
    write() {
      const [bundle] = bundles;
      if (!bundle) return;
      const bundled = openBundled(project, bundles);
      const dependencies = absentNames
        .filter((name) => !bundled.hasPackage(name))
        .map((name): LeftBehind => ({ kind: 'dependency', name, ...CAUSES.unloaded }));
      const paths = [
        ...recorded,
        ...surveyProject(context, bundle, 'quick').filter(
          (record) => groupOf(record) !== 'ignored file',
        ),
      ].filter((record) => !isHeld(heldPaths, record) && !bundled.hasPath(record.name));
      const losses = mergeRecords([...dependencies, ...paths]);
      if (host.gatherLeftBehind) return host.gatherLeftBehind(losses);
      const line = formatLeftBehindLine([losses]);
      if (line !== undefined) host.log(line);
    },
  };
}

/**
 * Names what is in every one of `lists`, as in `left behind: 1 production dependency (pg), 1 secret
 * (.env)`. It gives `undefined` if nothing is.
 */
export function formatLeftBehindLine([firstList = [], ...otherLists]: Loss[][]):
  string | undefined {
  const losses = firstList.filter(({ kind, name }) =>
    otherLists.every((list) => list.some((other) => other.kind === kind && other.name === name)),
  );
  const parts = GROUPS.flatMap(({ kind, singular, plural }) => {
    const names = losses.filter((loss) => groupOf(loss) === kind).map(({ name }) => name);
    if (names.length === 0) return [];
    const shownNames = kind === 'ignored' ? withDotFoldersLast(names) : names;
    const noun = names.length === 1 ? singular : plural;
    return `${names.length} ${noun} (${formatFirstNames(shownNames)})`;
  });
  if (parts.length === 0) return undefined;
  // A file's name may hold a line break, which `printable` lets through.
  return printable(`left behind: ${parts.join(', ')}`).replaceAll(/\r?\n/g, '\\n');
}

function groupOf({ kind, name }: Loss): string {
  return kind === 'ignored' && !name.endsWith('/') ? 'ignored file' : kind;
}

/** An editor's or a tool's folder is the least likely to be missed. */
function withDotFoldersLast(names: string[]): string[] {
  return names.toSorted((a, b) => Number(a.startsWith('.')) - Number(b.startsWith('.')));
}

function formatFirstNames(names: string[]): string {
  const shown = names.slice(0, NAMES_SHOWN).join(', ');
  return names.length > NAMES_SHOWN ? `${shown} and ${names.length - NAMES_SHOWN} more` : shown;
}
