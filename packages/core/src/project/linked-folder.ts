import { existsSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { unlessEmpty } from '../encoding/json.ts';
import { declaredEdges } from '../npm/graph.ts';
import type { Manifest } from '../npm/manifest.ts';
import { isPackageName } from '../npm/specifier.ts';
import { isPathSpec, type DeclaredPaths } from './declared-paths.ts';
import { ancestors, findFiles, ifPresent, readPackage, readRealFolder, readText } from './disk.ts';
import { resolvePackage } from './installed-tree.ts';

/** What could be a package's name at the start of a string. */
const QUOTED_NAME = /(?<=['"`])(?:@[\w.-]+\/)?[\w.-]+(?=['"`/])/g;

/**
 * A dependency may link to a plain folder, just to give it a name. This makes up the manifest that
 * such a folder needs in order to ship. Returns `undefined` for any other folder.
 */
export function readStandInManifest(dir: string, paths: DeclaredPaths): Manifest | undefined {
  const realDir = readRealFolder(dir);
  const declaration = paths.get(realDir);
  if (!declaration || !isPathSpec(declaration.spec)) return undefined;
  if (!ifPresent(() => statSync(realDir))?.isDirectory()) return undefined;
  // pnpm also reads these, and they may declare dependencies.
  if (['package.yaml', 'package.json5'].some((file) => existsSync(join(realDir, file))))
    return undefined;
  const name = isPackageName(declaration.name) ? declaration.name : basename(realDir);

  // To Node, the folder's scripts are part of the package that the folder lies in.
  const enclosing = readEnclosingManifest(realDir);
  const peers = readUsedDependencies(realDir, enclosing).filter((peer) => peer !== name);
  // Some managers copy a `file:` folder into node_modules, where it gets no `type` from around it.
  const isLinked = resolvePackage(declaration.dir, name) === realDir;
  const keepsType =
    enclosing.type !== undefined && (isLinked || declaration.spec.startsWith('link:'));
  return {
    name,
    version: '0.0.0',
    ...(keepsType ? { type: enclosing.type } : {}),
    ...unlessEmpty('peerDependencies', Object.fromEntries(peers.map((peer) => [peer, '*']))),
    ...unlessEmpty(
      'peerDependenciesMeta',
      Object.fromEntries(peers.map((peer) => [peer, { optional: true }])),
    ),
  };
}

function readEnclosingManifest(dir: string): Manifest {
  for (const folder of ancestors(dir)) {
    const manifest = readPackage(folder);
    if (manifest) return manifest;
  }
  return {};
}

/** The dependencies of `manifest` that a string in one of the folder's scripts names. */
function readUsedDependencies(dir: string, manifest: Manifest): string[] {
  const scripts = findFiles('**/*.{js,cjs,mjs}', { cwd: dir, ignore: ['**/node_modules/**'] });
  const strings = scripts.flatMap((path) => readText(join(dir, path))?.match(QUOTED_NAME) ?? []);
  const names = new Set(strings);
  return declaredEdges(manifest)
    .map(({ name }) => name)
    .filter((name) => names.has(name));
}
