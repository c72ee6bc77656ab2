import { analyze, explainDependency, printable, type Analysis } from '@package-splitter/core';
import type { PackFlags } from '../flags.ts';
import { formatTable, paint, shortenPath } from '../format.ts';
import { readPackOptions } from '../options.ts';
import type { Terminal } from '../terminal.ts';

type AnalyzedArtifact = Analysis['artifacts'][number];
type Dependency = AnalyzedArtifact['dependencies'][number];

export async function runAnalyze(
  terminal: Terminal,
  dir: string | undefined,
  flags: PackFlags,
): Promise<void> {
  const options = await readPackOptions(dir, flags);
  const analysis = await analyze({ ...options, onLog: terminal.onLog });
  terminal.printResult(flags.json, analysis, () => formatAnalysis(analysis));
}

function formatAnalysis({ artifacts }: Analysis): string[] {
  return artifacts.flatMap((artifact, index) => {
    const separator = index === 0 ? [] : [''];
    return [
      ...separator,
      formatHeading(artifact),
      ...formatDependencies(artifact),
      ...formatLeftBehind(artifact),
    ];
  });
}

function formatHeading({ name, path, files, packages }: AnalyzedArtifact): string {
  const counts = `own files: ${files.length}, locked packages: ${packages.length}`;
  return `${paint('bold', name)}: ${printable(shortenPath(path))} (${counts})`;
}

function formatDependencies({ dependencies, packages }: AnalyzedArtifact): string[] {
  if (dependencies.length === 0) return [];
  const rows = dependencies.map((dependency) => {
    const lockedPackage = packages.find(({ key }) => key === dependency.target);
    return [dependency.name, lockedPackage?.version ?? dependency.spec, formatReasons(dependency)];
  });
  return formatTable([['Dependency', 'Version', 'Why'], ...rows]).map((line) => `  ${line}`);
}

function formatLeftBehind({ leftBehind }: AnalyzedArtifact): string[] {
  if (leftBehind.length === 0) return [];
  const rows = leftBehind.map(({ kind, name, reason }) => [name, kind, reason]);
  return formatTable([['Left behind', 'Kind', 'Because'], ...rows]).map((line) => `  ${line}`);
}

/** Gives the first reason in words, and counts the others. */
function formatReasons({ name, reasons }: Dependency): string {
  const [firstReason] = reasons;
  if (!firstReason) return '';
  const explanation = explainDependency(firstReason, name);
  return reasons.length > 1 ? `${explanation} (+${reasons.length - 1})` : explanation;
}
