import { posix } from 'node:path';
import { isRecord, loadZipReader, messageOf, PackageSplitterError } from '@package-splitter/core';

/** The files of a zip by their paths, each as a function that reads it. */
export type ZipContents = ReadonlyMap<string, () => Promise<Buffer>>;

export async function readZipContents(file: string): Promise<ZipContents> {
  const { readZipIndex } = await loadZipReader();
  try {
    return await readZipIndex(file);
  } catch (cause) {
    throw new PackageSplitterError('ARCHIVE_INVALID', `A zip is damaged: ${messageOf(cause)}`, {
      file,
      hint: 'Look at the plugins that change the zips after they are made.',
      cause,
    });
  }
}

export function hasFolder(zip: ZipContents, folder: string): boolean {
  const prefix = `${folder}/`;
  for (const path of zip.keys()) {
    if (path.startsWith(prefix)) return true;
  }
  return false;
}

export async function readText(zip: ZipContents, path: string): Promise<string> {
  return (await zip.get(path)?.())?.toString() ?? '';
}

/** The package.json in `folder`. One that is not JSON counts as empty, as it does for Lambda. */
export async function readManifest(
  zip: ZipContents,
  folder: string,
): Promise<Record<string, unknown>> {
  const text = await readText(zip, posix.join(folder, 'package.json'));
  try {
    const manifest: unknown = JSON.parse(text);
    return isRecord(manifest) ? manifest : {};
  } catch {
    return {};
  }
}

/** Whether a script is an ES module, by its extension or by the nearest package.json. */
export async function isEsModule(zip: ZipContents, path: string): Promise<boolean> {
  if (!path.endsWith('.js')) return path.endsWith('.mjs');
  let folder = posix.dirname(path);
  while (folder !== '.' && !zip.has(`${folder}/package.json`)) folder = posix.dirname(folder);
  return (await readManifest(zip, folder)).type === 'module';
}
