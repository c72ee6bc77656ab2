import type { Settings } from '../../options/settings.ts';

/** Whether anything can remove files from an artifact once they have been collected. */
export function mayDropFiles({ exclude, packagerOptions, hooks, hostRules }: Settings): boolean {
  if (hostRules?.removalOf) return true;
  return exclude.length > 0 || Boolean(packagerOptions.scripts?.length) || hooks.files.isUsed();
}
