import { basename } from 'node:path';
import { shortList } from '../../errors/errors.ts';
import type { Bundle } from '../../model/bundle.ts';
import { isArtifactPath } from '../../model/file-tree.ts';
import { isWanted } from '../../options/only.ts';
import { invalidOptions } from '../../options/options-schema.ts';
import type { Settings } from '../../options/settings.ts';
import type { Project } from '../../project/project.ts';

/** The part of a bundle that makes one artifact. */
export interface SelectedArtifact {
  name: string;
  bundle: Bundle;
  settings: Settings;
}

export function selectArtifacts(
  project: Project,
  bundle: Bundle,
  settings: Settings,
): SelectedArtifact[] {
  const names = [...new Set(bundle.entries.map(({ name }) => name))];
  const named = settings.artifacts.map(({ name, entries = [name], settings: own }) => {
    const unknown = entries.filter((entry) => !names.includes(entry));
    if (unknown.length === 0) return { name, entries, settings: own };
    throw invalidOptions([
      `artifacts.${name} needs the entry "${unknown[0]}", but the build has only ${names.join(', ')}.`,
    ]);
  });
  const taken = new Set(named.flatMap(({ entries }) => entries));
  const single = settings.individually ? names.filter((name) => !taken.has(name)) : [];
  const chosen = [...named, ...single.map((name) => ({ name, entries: [name], settings }))];
  if (chosen.length === 0)
    chosen.push({ name: soleArtifactName(project), entries: names, settings });
  const all = [...chosen, ...(settings.layer ? [settings.layer] : [])].map(({ name }) => name);
  if (settings.outDir !== undefined) checkNames(all);
  const unmatched = settings.only?.find((glob) => !all.some((name) => isWanted([glob], name)));
  if (unmatched !== undefined)
    throw invalidOptions([`only names "${unmatched}", but the artifacts are ${shortList(all)}.`]);

  // A file that no entry refers to, such as a copied one, may be read by any of them.
  const owned = new Set(bundle.entries.flatMap(({ files }) => files));
  const common = bundle.files.filter((file) => !owned.has(file));
  const emitted = new Set(bundle.files);
  // What goes into a layer depends on every artifact, also on those that are not written.
  const needed = chosen.filter(({ name }) => settings.layer ?? isWanted(settings.only, name));
  return needed.map(({ name, entries: wanted, settings: own }) => {
    const entries = bundle.entries.filter((entry) => wanted.includes(entry.name));
    const files = new Set([
      ...entries.flatMap((entry) => entry.files).filter((file) => emitted.has(file)),
      ...common,
    ]);
    return { name, settings: own, bundle: { ...bundle, entries, files: [...files] } };
  });
}

/** What a project's one artifact is called. */
export function soleArtifactName({ manifest, dir }: Project): string {
  return manifest.name?.replace(/^@[^/]*\//, '') || basename(dir);
}

function checkNames(names: string[]): void {
  // Two names that differ only in case are one file on macOS and Windows.
  const folded = names.map((name) => name.toLowerCase());
  const problems = names.flatMap((name, index) => {
    if (!isArtifactPath(name))
      return `"${name}" cannot name an artifact: it is not a path inside outDir.`;
    if (/\p{Cc}|(?:^|\/)\.package-splitter/iu.test(name))
      return `"${name}" cannot name an artifact: it has a control character, or starts as Package Splitter's own files do.`;
    const clash = folded.findIndex(
      (other, at) => at !== index && `${name.toLowerCase()}/`.startsWith(`${other}/`),
    );
    return clash === -1
      ? []
      : `The artifacts "${names[clash]}" and "${name}" would land on one path.`;
  });
  if (problems.length > 0) throw invalidOptions(problems);
}
