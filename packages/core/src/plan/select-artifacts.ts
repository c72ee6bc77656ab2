import { basename } from 'node:path';
import type { Bundle } from '../model/bundle.ts';
import { isArtifactPath } from '../model/file-tree.ts';
import { invalidOptions } from '../model/options-schema.ts';
import type { Project } from '../model/project.ts';
import type { Settings } from '../model/settings.ts';

/** The part of a bundle that makes one artifact. */
export interface Selected {
  name: string;
  bundle: Bundle;
  settings: Settings;
}

export function selectArtifacts(project: Project, bundle: Bundle, settings: Settings): Selected[] {
  const names = [...new Set(bundle.entries.map(({ name }) => name))];
  const named = settings.artifacts.map(({ name, entries = [name], settings: own }) => {
    const unknown = entries.filter((entry) => !names.includes(entry));
    if (unknown.length === 0) return { name, entries, settings: own };
    throw invalidOptions([
      `artifacts.${name} needs the entry "${unknown[0]}", but the bundler has only ${names.join(', ')}.`,
    ]);
  });
  const taken = new Set(named.flatMap(({ entries }) => entries));
  const single = settings.individually ? names.filter((name) => !taken.has(name)) : [];
  const chosen = [...named, ...single.map((name) => ({ name, entries: [name], settings }))];
  if (chosen.length === 0) {
    const name = project.manifest.name?.replace(/^@[^/]*\//, '') || basename(project.dir);
    chosen.push({ name, entries: names, settings });
  }
  if (settings.outDir !== undefined)
    checkNames([
      ...chosen.map(({ name }) => name),
      ...(settings.layer ? [settings.layer.name] : []),
    ]);

  // A file that no entry refers to, such as a copied one, may be read by any of them.
  const owned = new Set(bundle.entries.flatMap(({ files }) => files));
  const common = bundle.files.filter((file) => !owned.has(file));
  const emitted = new Set(bundle.files);
  return chosen.map(({ name, entries: wanted, settings: own }) => {
    const entries = bundle.entries.filter((entry) => wanted.includes(entry.name));
    const files = new Set([
      ...entries.flatMap((entry) => entry.files).filter((file) => emitted.has(file)),
      ...common,
    ]);
    return { name, settings: own, bundle: { ...bundle, entries, files: [...files] } };
  });
}

function checkNames(names: string[]): void {
  // Two names that differ only in case are one file on macOS and Windows.
  const folded = names.map((name) => name.toLowerCase());
  const problems = names.flatMap((name, index) => {
    if (!isArtifactPath(name))
      return `"${name}" cannot name an artifact: it is not a path inside outDir.`;
    const clash = folded.findIndex(
      (other, at) => at !== index && `${name.toLowerCase()}/`.startsWith(`${other}/`),
    );
    return clash === -1
      ? []
      : `The artifacts "${names[clash]}" and "${name}" would land on one path.`;
  });
  if (problems.length > 0) throw invalidOptions(problems);
}
