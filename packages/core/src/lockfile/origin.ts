import { posix } from 'node:path';
import type { Origin } from '../npm/graph.ts';

const GIT_PREFIX = /^(?:git[+:@]|ssh:|github:|gitlab:|bitbucket:|gist:)/;
const GIT_EXTENSION = /\.git(?:#|$)/;
const ABSOLUTE_PATH = /^(?:\/|[a-z]:)/i;
const TARBALL_EXTENSION = /\.(?:tgz|tar\.gz|tar)$/i;
/** Does not match the root folder, `/`. */
const TRAILING_SLASH = /(?<=.)\/$/;

export function isGitUrl(url: string): boolean {
  return GIT_PREFIX.test(url) || GIT_EXTENSION.test(url);
}

/** The origin that the path of a `file:` spec names. A relative path starts at `fromFolder`. */
export function localOriginOf(fromFolder: string, path: string): Origin & { path: string } {
  const posixPath = path.replaceAll('\\', '/');
  const fullPath = ABSOLUTE_PATH.test(posixPath) ? posixPath : posix.join(fromFolder, posixPath);
  return {
    type: TARBALL_EXTENSION.test(path) ? 'archive' : 'folder',
    path: fullPath.replace(TRAILING_SLASH, ''),
  };
}
