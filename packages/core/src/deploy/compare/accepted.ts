import type { Context } from '../../project/context.ts';
import { listAllowedRequests } from '../../trace/judge-misses.ts';
import type { Miss } from '../../trace/miss.ts';
import type { Site } from './walk.ts';

/** Whether `trace.allowMissing` accepts that a site does without one of `names`. */
export function isAllowedMissing(
  { project, settings }: Context,
  site: Site,
  names: string[],
): boolean {
  const owner = site.packageName ?? project.manifest.name ?? '';
  return listAllowedRequests(settings.trace, owner, site.file).some((allowed) =>
    names.some((name) => isSameOrBelow(name, allowed)),
  );
}

/** The same for a load of the app that leads to nothing in the project either. */
export function isAllowedMiss(context: Context, miss: Miss): boolean {
  const site = { ...miss, file: `./${miss.file}`, packageName: undefined };
  return isAllowedMissing(context, site, [miss.text]);
}

/** `views` accepts `./views`, `views/` and `views/home.html`. */
function isSameOrBelow(name: string, allowed: string): boolean {
  const toFolder = (path: string): string => `${path.replace(/^\.\/|\/$/g, '')}/`;
  return toFolder(name).startsWith(toFolder(allowed));
}
