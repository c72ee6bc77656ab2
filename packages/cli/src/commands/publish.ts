import { resolve } from 'node:path';
import { publish, type PublishResult } from '@package-splitter/core';
import { formatTable, paint, shortenPath } from '../format.ts';
import { readSplitOptions } from '../options.ts';
import type { PublishFlags } from '../publish-flags.ts';
import type { Terminal } from '../terminal.ts';

type PackageResult = PublishResult['packages'][number];

export async function runPublish(
  terminal: Terminal,
  dir: string | undefined,
  flags: PublishFlags,
): Promise<void> {
  const splitOptions = await readSplitOptions(dir, flags);
  // `config`, `from` and `builtDir` have gone into `splitOptions`, and are named here only to keep
  // them out of `publishOptions`.
  const { config, from, builtDir, json, dryRun, mirrorTo, ...publishOptions } = flags;
  const result = await publish({
    ...splitOptions,
    ...publishOptions,
    dryRun,
    mirrorTo: mirrorTo === undefined ? undefined : resolve(mirrorTo),
    // A progress line would be drawn over npm's prompt for a one-time password.
    onLog: (level, message) => terminal.onLog(level === 'progress' ? 'info' : level, message),
  });
  terminal.printResult(json, result, () => formatResult(result));
}

function formatResult(result: PublishResult): string[] {
  const { packages, mirror } = result;
  const rows = packages.map((pkg) => [
    pkg.name,
    pkg.status,
    formatVersion(pkg),
    pkg.tag,
    pkg.registry,
  ]);
  const lines = [
    ...formatTable([['Package', 'Status', 'Version', 'Tag', 'Registry'], ...rows]),
    ...packages.flatMap(formatChanges),
    '',
    formatOutcome(result),
  ];
  if (mirror) lines.push(`Mirrored to ${shortenPath(mirror.dir)} (files: ${mirror.files.length}).`);
  return lines;
}

function formatVersion({ previous, version }: PackageResult): string {
  return previous === undefined || previous === version ? version : `${previous} -> ${version}`;
}

function formatChanges({ name, status, changes }: PackageResult): string[] {
  if (status !== 'changed' || !changes) return [];
  const { added, removed, changed, fields } = changes;
  const lines = [
    '',
    paint('bold', name),
    ...added.map((path) => `  + ${path}`),
    ...removed.map((path) => `  - ${path}`),
    ...changed.map((path) => `  ~ ${path}`),
  ];
  if (fields.length > 0) lines.push(`  ~ package.json: ${fields.join(', ')}`);
  return lines;
}

function formatOutcome({ dryRun, packages }: PublishResult): string {
  const releaseCount = packages.filter(({ status }) => status !== 'unchanged').length;
  if (releaseCount === 0) return 'Nothing to publish.';
  const share = `${releaseCount} of ${packages.length}`;
  if (dryRun) return `This was a dry run. Add --no-dry-run to publish ${share}.`;
  return `Published ${share}.`;
}
