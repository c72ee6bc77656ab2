import { packageOfPath } from '../files/packages-in-tree.ts';

/** How options name a file: `./dir/file.js` for the app's, `name/file.js` for a package's. */
export function optionKey(path: string): string {
  const owner = packageOfPath(path);
  return owner === ''
    ? `./${path}`
    : path.slice(owner.lastIndexOf('node_modules/') + 'node_modules/'.length);
}

/** The name that the package in `dir` is imported under. */
export function installedName(dir: string): string {
  return optionKey(`${dir}/`).slice(0, -1);
}
