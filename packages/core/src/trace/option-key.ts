import { packageOfPath } from '../files/packages-in-tree.ts';

const MODULES_PREFIX = 'node_modules/';

/** How options name a file: `./dir/file.js` for the app's, and `name/file.js` for a package's. */
export function optionKeyOf(path: string): string {
  const packageDir = packageOfPath(path);
  if (packageDir === '') return `./${path}`;
  return path.slice(packageDir.lastIndexOf(MODULES_PREFIX) + MODULES_PREFIX.length);
}

/** The name that the package in `dir` is imported by. For an alias, its manifest has another. */
export function installedNameOf(dir: string): string {
  return optionKeyOf(`${dir}/`).slice(0, -1);
}
