import { resolve } from 'node:path';
import { publish, type PublishResult } from '@package-splitter/core';
import { readSplitOptions } from '../options.ts';
import type { PublishFlags } from '../publish-flags.ts';
import { paint, shortPath, table, type Terminal } from '../terminal.ts';

export async function publishCommand(
  terminal: Terminal,
  given: string | undefined,
  flags: PublishFlags,
): Promise<void> {
  const config = await readSplitOptions(given, flags);
  const {
    config: _file,
    from: _from,
    builtDir: _built,
    json,
    dryRun,
    mirrorTo,
    ...settings
  } = flags;
  const result = await publish({
    ...config,
    ...settings,
    dryRun,
    mirrorTo: mirrorTo === undefined ? undefined : resolve(mirrorTo),
    // A progress line would be drawn over npm's prompt for a one-time password.
    onLog: (level, message) => terminal.onLog(level === 'progress' ? 'info' : level, message),
  });
  terminal.result(json, result, () => describe(result));
}

function describe({ dryRun, packages, mirror }: PublishResult): string[] {
  const rows = packages.map(({ name, status, previous, version, tag, registry }) => [
    name,
    status,
    previous === undefined || previous === version ? version : `${previous} -> ${version}`,
    tag,
    registry,
  ]);
  const due = packages.filter(({ status }) => status !== 'unchanged').length;
  const share = `${due} of ${packages.length}`;
  const outcome = dryRun
    ? `This was a dry run. Add --no-dry-run to publish ${share}.`
    : `Published ${share}.`;
  return [
    ...table([['Package', 'Status', 'Version', 'Tag', 'Registry'], ...rows]),
    ...packages.flatMap(listChanges),
    '',
    due === 0 ? 'Nothing to publish.' : outcome,
    ...(mirror ? [`Mirrored to ${shortPath(mirror.dir)} (files: ${mirror.files.length}).`] : []),
  ];
}

function listChanges({ name, status, changes }: PublishResult['packages'][number]): string[] {
  if (status !== 'changed' || !changes) return [];
  const { added, removed, changed, fields } = changes;
  return [
    '',
    paint('bold', name),
    ...added.map((path) => `  + ${path}`),
    ...removed.map((path) => `  - ${path}`),
    ...changed.map((path) => `  ~ ${path}`),
    ...(fields.length > 0 ? [`  ~ package.json: ${fields.join(', ')}`] : []),
  ];
}
