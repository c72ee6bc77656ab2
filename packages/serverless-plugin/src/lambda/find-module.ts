// Where Lambda's Node runtime looks for a handler's module. Up to Node 22 that is aws-lambda-ric 3,
// and from Node 24 on it is aws-lambda-ric 4.
import { posix } from 'node:path';
import { hasFolder, isEsModule, readManifest, type ZipContents } from './zip-contents.ts';

/** From this version on the runtime loads every handler with `import`, which takes no folder. */
export const FIRST_NODE_TO_IMPORT = 24;
const EXTENSIONS = ['.js', '.mjs', '.cjs'];

export interface Runtime {
  nodeMajor: number;
  /** The function's `NODE_OPTIONS`. */
  nodeOptions: string;
}

export type ModuleLookup =
  | { result: 'file'; file: string }
  /** The name is that of a package in the zip. */
  | { result: 'package' }
  /** The runtime takes a folder of that name for the module, and cannot load it. */
  | { result: 'folder' }
  | { result: 'missing' };

/** `path` is the module's path in the zip, without an extension. */
export async function findModule(
  zip: ZipContents,
  path: string,
  runtime: Runtime,
): Promise<ModuleLookup> {
  // The path as it is comes first, so a folder hides a script that has its name.
  if (zip.has(path)) return { result: 'file', file: path };
  if (hasFolder(zip, path)) return findModuleAtFolder(zip, path, runtime);
  const script = findScript(zip, path);
  if (script !== undefined) return { result: 'file', file: script };

  // Last, it requires the bare name. The top of the zip is on Lambda's NODE_PATH.
  const name = posix.basename(path);
  if (hasFolder(zip, `node_modules/${name}`)) return { result: 'package' };
  const file = await resolveAsRequire(zip, name);
  return file === undefined ? { result: 'missing' } : { result: 'file', file };
}

/** The script that is `path` with one of the extensions that Lambda tries. */
export function findScript(zip: ZipContents, path: string): string | undefined {
  return EXTENSIONS.map((extension) => path + extension).find((file) => zip.has(file));
}

async function findModuleAtFolder(
  zip: ZipContents,
  path: string,
  { nodeMajor, nodeOptions }: Runtime,
): Promise<ModuleLookup> {
  const file = nodeMajor < FIRST_NODE_TO_IMPORT ? await resolveAsRequire(zip, path) : undefined;
  if (file === undefined) return { result: 'folder' };
  const canRequireEsModules = nodeOptions.split(/\s+/).includes('--experimental-require-module');
  const isLoadable = canRequireEsModules || !(await isEsModule(zip, file));
  return isLoadable ? { result: 'file', file } : { result: 'folder' };
}

async function resolveAsRequire(zip: ZipContents, path: string): Promise<string | undefined> {
  const { main } = await readManifest(zip, path);
  const mainFiles = typeof main === 'string' ? [main, `${main}.js`, `${main}/index.js`] : [];
  const filesInFolder = [...mainFiles, 'index.js'].map((file) => posix.join(path, file));
  return [`${path}.js`, ...filesInFolder].find((file) => zip.has(file));
}
