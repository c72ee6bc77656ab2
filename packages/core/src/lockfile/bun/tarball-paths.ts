import { isRecord } from '../../encoding/json.ts';
import { localOriginOf } from '../origin.ts';
import { folderAt, summaryOf, type BunDocument } from './document.ts';
import { installedNameOf } from './keys.ts';

/**
 * The path of the local tarball at `place`, from the lockfile's folder. Bun records the path as it
 * was written, so it starts at the folder of the manifest that has it. Where several have the same
 * path, Bun installs one tarball for them all.
 */
export function findTarballPath(document: BunDocument, place: string, writtenPath: string): string {
  const name = installedNameOf(place);
  const { workspaces, overrides, catalog, catalogs } = document.fields;
  const declarers: [folder: string, specs: unknown][] = [
    ['.', [overrides, catalog, catalogs]],
    ...Object.entries(workspaces),
    ...document.localPlaces.map((localPlace): [string, unknown] => [
      folderAt(document, localPlace) ?? '.',
      summaryOf(document.entryAt(localPlace)),
    ]),
  ];
  const [folder = '.'] = declarers.find(([, specs]) => declares(specs, name, writtenPath)) ?? [];
  return localOriginOf(folder, writtenPath).path;
}

/** Whether a field called `name`, at any depth, holds a spec for the path. */
function declares(specs: unknown, name: string, path: string): boolean {
  if (!isRecord(specs) && !Array.isArray(specs)) return false;
  return Object.entries(specs).some(([key, spec]) => {
    if (typeof spec !== 'string') return declares(spec, name, path);
    return key === name && spec.replace(/^file:/, '') === path;
  });
}
