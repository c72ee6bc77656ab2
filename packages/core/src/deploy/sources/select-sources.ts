import { posix } from 'node:path';
import picomatch from 'picomatch';
import { listProject, convertManifestsToUtf8 } from '../../files/list-project.ts';
import type { Sources } from '../../model/bundle.ts';
import { listIn } from '../../npm/manifest.ts';
import type { Config } from '../../options/config.ts';
import { readOwnOutputs } from '../../output/ownership/own-outputs.ts';
import type { Context } from '../../project/context.ts';
import { soleArtifactName } from '../plan/select-artifacts.ts';
import { findEntries, type SourceEntry } from './find-entries.ts';
import { listDroppedFields, type ScriptOptions } from './package-fields.ts';

/** The project's files that may ship, and the entries from which they are walked. */
export interface SelectedSources {
  sources: Sources;
  entries: SourceEntry[];
}

/** Selects for the `entry` option. Any file of the project may ship, if an entry reaches it. */
export function selectByEntries(context: Context, entry: Config['entry']): SelectedSources {
  const { dir, manifest } = context.project;
  const tree = convertManifestsToUtf8(listProject(dir, readOwnOutputs(context)));
  const entries = findEntries(dir, tree, entry);
  const fields = {
    // An absent `type` has to stay absent, because newer Nodes then tell ES modules by their
    // syntax.
    type: manifest.type,
    exports: manifest.exports,
    imports: manifest.imports,
    ...(keepsMain(context, entries) ? { main: manifest.main } : {}),
  };
  const leftBehind = listDroppedFields(manifest, fields, false);
  return { sources: { tree, fields, declared: [], leftBehind }, entries };
}

/** Selects the whole package: the files that it would publish, and all of its dependencies. */
export async function selectWholePackage(
  context: Context,
  scriptOptions: ScriptOptions,
): Promise<SelectedSources> {
  const { readWholePackage } = await import('./whole-package.ts');
  const { sources, roots } = await readWholePackage(context, scriptOptions);
  return { sources, entries: [{ name: soleArtifactName(context.project), roots }] };
}

/** `main` stays if it names or matches an entry in every artifact. Azure Functions takes a glob. */
function keepsMain({ project, settings }: Context, entries: SourceEntry[]): boolean {
  const [main] = listIn(project.manifest.main);
  if (!main) return false;
  const isMain = picomatch(posix.normalize(main), { dot: true });
  const hasMain = ({ roots }: SourceEntry): boolean => roots.some((root) => isMain(root));
  const isOneArtifact = !settings.individually && settings.artifacts.length === 0;
  return isOneArtifact ? entries.some(hasMain) : entries.every(hasMain);
}
