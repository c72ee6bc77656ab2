import { existsSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { brokenFile, compareText, isRecord, parseJsonc } from '../encoding/json.ts';
import { parseYaml } from '../encoding/yaml.ts';
import { ARTIFACTS_RECORD, OUTPUT_RECORD } from '../model/file-tree.ts';
import { listIn, recordIn, type Manifest } from '../npm/manifest.ts';
import { ancestors, findFiles, readSettingsFile } from './disk.ts';

export interface Workspace {
  root: string;
  /** The folders of its packages. */
  members: string[];
  /** Only lerna.json declares it, so each package may have a lockfile of its own. */
  unmanaged: boolean;
}

type ReadManifest = (dir: string) => Manifest | undefined;

/** The workspaces that `dir` is the root or a member of, from the nearest outwards. */
export function readWorkspaces(dir: string, manifestIn: ReadManifest): Workspace[] {
  return ancestors(dir).flatMap((root) => {
    const managed = managedPatterns(root, manifestIn);
    const patterns = managed ?? lernaPatterns(root);
    if (!patterns) return [];
    const members = expand(root, patterns, manifestIn);
    return root === dir || members.includes(dir) ? { root, members, unmanaged: !managed } : [];
  });
}

/** A YAML settings file as a record; `undefined` where there is none. */
export function readYamlSettings(file: string): Record<string, unknown> | undefined {
  const source = readSettingsFile(file);
  if (!source) return undefined;
  const settings = parseYaml(source)[0] ?? {};
  if (!isRecord(settings)) throw brokenFile(source, 'it should hold `name: value` settings');
  return settings;
}

function managedPatterns(root: string, manifestIn: ReadManifest): string[] | undefined {
  const pnpm = readYamlSettings(join(root, 'pnpm-workspace.yaml'))?.packages;
  return pnpm ? listIn(pnpm) : manifestPatterns(manifestIn(root));
}

function manifestPatterns(manifest: Manifest | undefined): string[] | undefined {
  const field = manifest?.workspaces;
  return field ? listIn(isRecord(field) ? field.packages : field) : undefined;
}

function lernaPatterns(root: string): string[] | undefined {
  const source = readSettingsFile(join(root, 'lerna.json'));
  return source && listIn(recordIn(parseJsonc(source)).packages ?? 'packages/*');
}

function expand(root: string, patterns: string[], manifestIn: ReadManifest): string[] {
  const find = (pattern: string): string[] =>
    findFiles(posix.join(pattern.replaceAll('\\', '/'), 'package.json'), {
      cwd: root,
      ignore: ['**/node_modules/**'],
    }).map((file) => dirname(join(root, file)));
  const members = new Set(patterns.filter((one) => !one.startsWith('!')).flatMap(find));
  // A negation holds wherever it stands in the list, except over a folder that is named exactly.
  const named = new Set(patterns.map((pattern) => join(root, pattern)));
  for (const pattern of patterns.filter((one) => one.startsWith('!'))) {
    for (const dir of find(pattern.slice(1))) if (!named.has(dir)) members.delete(dir);
  }
  members.delete(root);
  // An artifact has a manifest too, and a wide pattern can match the folder that it was written to.
  const packages = [...members].filter(
    (dir) =>
      !existsSync(join(dir, OUTPUT_RECORD)) &&
      (dirname(dir) === root || !existsSync(join(dir, '..', ARTIFACTS_RECORD))),
  );
  return packages.toSorted(compareText).flatMap((dir) => {
    const nested = manifestPatterns(manifestIn(dir))?.filter((one) => !one.includes('..'));
    return [dir, ...(nested ? expand(dir, nested, manifestIn) : [])];
  });
}
