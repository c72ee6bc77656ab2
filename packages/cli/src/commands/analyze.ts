import { analyze, explainDependency, printable, type Analysis } from '@package-splitter/core';
import type { PackFlags } from '../flags.ts';
import { readPackOptions } from '../options.ts';
import { paint, shortPath, table, type Terminal } from '../terminal.ts';

export async function analyzeCommand(
  terminal: Terminal,
  dir: string | undefined,
  flags: PackFlags,
): Promise<void> {
  const analysis = await analyze({ ...(await readPackOptions(dir, flags)), onLog: terminal.onLog });
  terminal.result(flags.json, analysis, () => analysis.artifacts.flatMap(describe).slice(0, -1));
}

function describe({
  name,
  path,
  files,
  dependencies,
  packages,
}: Analysis['artifacts'][number]): string[] {
  const rows = dependencies.map(({ name: dependency, spec, target, reasons: [first, ...more] }) => [
    dependency,
    packages.find(({ key }) => key === target)?.version ?? spec,
    (first ? explainDependency(first, dependency) : '') +
      (more.length > 0 ? ` (+${more.length})` : ''),
  ]);
  return [
    `${paint('bold', name)}: ${printable(shortPath(path))} (own files: ${files.length}, locked packages: ${packages.length})`,
    ...(rows.length > 0 ? table([['Dependency', 'Version', 'Why'], ...rows]) : []).map(
      (line) => `  ${line}`,
    ),
    '',
  ];
}
