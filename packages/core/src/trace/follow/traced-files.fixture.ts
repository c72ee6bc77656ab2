import { readContent } from '../../files/file-content.ts';
import type { FileTree } from '../../model/file-tree.ts';
import { ReachedFiles } from '../reached-files.ts';
import { createTreeResolver } from '../resolve/tree-resolver.ts';
import { parseScript } from '../scan/parse-script.ts';
import type { Scanner } from '../scan/scanner.ts';
import { followScripts } from './follow-scripts.ts';

/** Each path's text. An object is a manifest, or a link if it has `link`. */
export type Files = Record<string, string | Record<string, unknown>>;

const scanner: Scanner = {
  scan: (path, file, names) => parseScript(path, readContent(file).toString(), names),
  save() {},
};

/** The files of a package, by their paths in the artifact. */
export function installed(name: string, manifest: object, files: Files = {}): Files {
  const allFiles = { 'package.json': { name, ...manifest }, 'index.js': '', ...files };
  return Object.fromEntries(
    Object.entries(allFiles).map(([path, file]) => [`node_modules/${name}/${path}`, file]),
  );
}

/** What a trace from `main.js` keeps, without manifests and without `node_modules/` in front. */
export async function tracedFiles(files: Files, commands: string[] = []): Promise<string[]> {
  const tree: FileTree = new Map();
  for (const [path, file] of Object.entries(files)) {
    if (typeof file === 'string') tree.set(path, { content: file });
    else if (typeof file.link === 'string') tree.set(path, { link: file.link });
    else tree.set(path, { content: JSON.stringify(file) });
  }
  const resolver = createTreeResolver(tree);
  const target = { os: 'linux', cpu: 'x64', libc: undefined };
  const reached = new ReachedFiles(tree, resolver, scanner, target);
  reached.keepEntry('main.js');
  await followScripts({ tree, resolver, reached, options: {} }, { commands });
  return [...reached.reasons.keys()]
    .filter((path) => path !== 'main.js' && !path.endsWith('package.json'))
    .map((path) => path.replace('node_modules/', ''))
    .toSorted();
}
