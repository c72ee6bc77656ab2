import { existsSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import packlist from 'npm-packlist';
import { PackageSplitterError } from '../model/errors.ts';
import {
  ARTIFACTS_RECORD,
  isSecretFile,
  OUTPUT_RECORD,
  type FileTree,
} from '../model/file-tree.ts';
import type { PlannedPackage } from '../model/graph.ts';
import { formatJson } from '../model/json.ts';
import type { Embedded } from '../model/lockfile.ts';
import { listIn, recordIn, type Manifest } from '../model/manifest.ts';
import type { Project } from '../model/project.ts';
import { packTarball, tarMembers } from '../output/tar.ts';
import { isWithin, readPackage } from '../project/disk.ts';
import { readFolder } from '../project/read-folder.ts';
import { readEntryFiles } from './entry-files.ts';
import { publishedManifest } from './published-manifest.ts';

/** Packs a workspace or linked package as `npm pack` would, without running its scripts. */
export async function packFolder(
  project: Project,
  pkg: PlannedPackage,
  folder: string,
): Promise<Omit<Embedded, 'path'>> {
  const own = readPackage(folder) ?? {};
  const [subfolder = '.'] = listIn(recordIn(own.publishConfig).directory);
  const dir = resolve(folder, subfolder);
  if (!existsSync(dir)) {
    throw new PackageSplitterError(
      'PACKAGE_NOT_BUILT',
      `${pkg.name} has not been built: its publishConfig.directory does not exist.`,
      {
        file: dir,
        hint: 'Build it before this project, or let the bundler bundle it.',
      },
    );
  }
  const { dependencies, optionalDependencies, peerDependencies } = own;
  const source = {
    ...(readPackage(dir) ?? own),
    dependencies,
    optionalDependencies,
    peerDependencies,
  };
  const manifest = publishedManifest(source, project.lockfile.get(pkg.source), project.lockfile);
  const paths = await selectFiles(project, dir, manifest);
  const files: FileTree = new Map(paths.map((path) => [path, { source: join(dir, path) }]));
  files.set('package.json', { content: formatJson(manifest) });
  return { manifest, files, data: packTarball(files), members: () => tarMembers(files) };
}

async function selectFiles({ root }: Project, dir: string, manifest: Manifest): Promise<string[]> {
  const entries = readEntryFiles(dir, manifest);
  // `main` and `bin` are left out here, so that the list shows whether an ignore rule hides them.
  const fields = { files: Array.isArray(manifest.files) ? listIn(manifest.files) : undefined };
  const listed = await packlist(
    { path: dir, package: fields, isProjectRoot: true, edgesOut: new Map<string, never>() },
    isWithin(root, dir) && root !== dir ? { prefix: root, workspaces: [dir] } : {},
  );
  const selected = new Set(listed.map((path) => posix.normalize(path)));
  const packed = [...selected];
  for (const entry of entries) {
    if (!selected.has(entry)) for (const path of builtWith(dir, entry, packed)) selected.add(path);
  }
  // The package's own artifacts, if it is an app too, are no part of it.
  const outputs = [...selected]
    .filter((path) =>
      [OUTPUT_RECORD, ARTIFACTS_RECORD].some((record) => path.endsWith(`/${record}`)),
    )
    .map((path) => `${posix.dirname(path)}/`);
  const foreign = outputs.filter((output) => !entries.some((entry) => entry.startsWith(output)));
  return [...selected].filter(
    (path) => !isSecretFile(path) && !foreign.some((output) => path.startsWith(output)),
  );
}

/** An entry that is ignored is build output, and needs the rest of that output. */
function builtWith(dir: string, entry: string, packed: string[]): string[] {
  const parts = entry.split('/').slice(0, -1);
  const ignored = parts
    .map((_, index) => `${parts.slice(0, index + 1).join('/')}/`)
    .find((folder) => !packed.some((path) => path.startsWith(folder)));
  // Where no whole folder is ignored, the output lies among the sources and has its own extension.
  const folder = ignored ?? parts.map((part) => `${part}/`).join('');
  return readFolder(join(dir, folder), (path) => /(?:^|\/)(?:node_modules|\.git)$/.test(path))
    .files.filter(
      ([path, file]) =>
        'source' in file && (ignored || posix.extname(path) === posix.extname(entry)),
    )
    .map(([path]) => folder + path);
}
