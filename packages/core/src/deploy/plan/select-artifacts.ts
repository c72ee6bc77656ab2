import { basename } from 'node:path';
import { shortList } from '../../errors/errors.ts';
import type { Bundle } from '../../model/bundle.ts';
import { isArtifactPath } from '../../model/file-tree.ts';
import { isWanted } from '../../options/only.ts';
import { invalidOptionsError } from '../../options/options-schema.ts';
import type { Settings } from '../../options/settings.ts';
import type { Project } from '../../project/project.ts';
import { excludeProvided } from './provided-packages.ts';

/** The part of a bundle that makes one artifact. */
export interface SelectedArtifact {
  name: string;
  bundle: Bundle;
  settings: Settings;
}

/** An artifact that the options call for. */
interface ArtifactDefinition {
  name: string;
  entryNames: readonly string[];
  settings: Settings;
}

const CONTROL_CHARACTER = /\p{Cc}/u;
const RESERVED_SEGMENT = /(?:^|\/)\.package-splitter/iu;

/** Divides a bundle into the artifacts that have to be planned. */
export function selectArtifacts(
  project: Project,
  bundle: Bundle,
  settings: Settings,
): SelectedArtifact[] {
  const definitions = defineArtifacts(project, bundle, settings);
  const outputNames = definitions.map(({ name }) => name);
  if (settings.layer) outputNames.push(settings.layer.name);
  if (settings.outDir !== undefined) checkOutputNames(outputNames);
  checkOnlyOption(settings.only, outputNames);

  // What goes into a layer depends on every artifact, also on those that are not written.
  const neededDefinitions = settings.layer
    ? definitions
    : definitions.filter(({ name }) => isWanted(settings.only, name));
  const sliceBundle = createBundleSlicer(bundle);
  return neededDefinitions.map(({ name, entryNames, settings }) => {
    const slice = sliceBundle(entryNames);
    return { name, settings: excludeProvided(settings, slice), bundle: slice };
  });
}

/** The name of a project's only artifact: the package's name without its scope, or its folder's. */
export function soleArtifactName({ manifest, dir }: Project): string {
  return manifest.name?.replace(/^@[^/]*\//, '') || basename(dir);
}

/** The named artifacts, and under `individually` one for each entry that none of those takes. */
function defineArtifacts(
  project: Project,
  bundle: Bundle,
  settings: Settings,
): ArtifactDefinition[] {
  const entryNames = [...new Set(bundle.entries.map(({ name }) => name))];
  const definitions = settings.artifacts.map((artifact) =>
    defineNamedArtifact(artifact, entryNames),
  );
  if (settings.individually) {
    const takenNames = new Set(definitions.flatMap((definition) => definition.entryNames));
    for (const name of entryNames) {
      if (!takenNames.has(name)) definitions.push({ name, entryNames: [name], settings });
    }
  }
  if (definitions.length > 0) return definitions;
  return [{ name: soleArtifactName(project), entryNames, settings }];
}

function defineNamedArtifact(
  { name, entries = [name], settings }: Settings['artifacts'][number],
  builtEntryNames: string[],
): ArtifactDefinition {
  const unknownEntry = entries.find((entry) => !builtEntryNames.includes(entry));
  if (unknownEntry === undefined) return { name, entryNames: entries, settings };
  throw invalidOptionsError([
    `artifacts.${name} needs the entry "${unknownEntry}", but the build has only ${shortList(builtEntryNames)}.`,
  ]);
}

/** Gives a function that cuts the bundle down to some of its entries, and their files. */
function createBundleSlicer(bundle: Bundle): (entryNames: readonly string[]) => Bundle {
  const emittedFiles = new Set(bundle.files);
  const entryFiles = new Set(bundle.entries.flatMap(({ files }) => files));
  // A file that no entry refers to, such as a copied one, may be read by any entry.
  const commonFiles = bundle.files.filter((file) => !entryFiles.has(file));
  return (entryNames) => {
    const entries = bundle.entries.filter(({ name }) => entryNames.includes(name));
    const files = entries.flatMap((entry) => entry.files).filter((file) => emittedFiles.has(file));
    return { ...bundle, entries, files: [...new Set([...files, ...commonFiles])] };
  };
}

function checkOnlyOption(only: Settings['only'], names: string[]): void {
  const unmatchedGlob = only?.find((glob) => !names.some((name) => isWanted([glob], name)));
  if (unmatchedGlob === undefined) return;
  throw invalidOptionsError([
    `only names "${unmatchedGlob}", but the artifacts are ${shortList(names)}.`,
  ]);
}

/** Each name becomes a path in outDir. No two may be the same path, or lie one inside the other. */
function checkOutputNames(names: string[]): void {
  // Two names that differ only in case are one file on macOS and Windows.
  const folders = names.map((name) => `${name.toLowerCase()}/`);
  const problems = names.flatMap((name, index) => {
    if (!isArtifactPath(name)) {
      return `"${name}" cannot name an artifact: it is not a path inside outDir.`;
    }
    if (CONTROL_CHARACTER.test(name) || RESERVED_SEGMENT.test(name)) {
      return `"${name}" cannot name an artifact: it has a control character, or starts as Package Splitter's own files do.`;
    }
    const clashIndex = folders.findIndex(
      (folder, folderIndex) => folderIndex !== index && folders[index]?.startsWith(folder),
    );
    if (clashIndex === -1) return [];
    return `The artifacts "${names[clashIndex]}" and "${name}" would land on one path.`;
  });
  if (problems.length > 0) throw invalidOptionsError(problems);
}
