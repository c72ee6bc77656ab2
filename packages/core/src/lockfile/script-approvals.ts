import { unlessEmpty } from '../encoding/json.ts';
import { recordIn, type Manifest } from '../npm/manifest.ts';
import { splitDescriptor } from '../npm/specifier.ts';
import type { PrunedGraph } from './lockfile.ts';

/** An `allowScripts` field with those of the project's rules that can apply to the selection. */
export function scriptApprovals(selection: PrunedGraph, project: Manifest): Manifest {
  const rules = recordIn(project.allowScripts);
  if (Object.keys(rules).length === 0) return {};
  const packages = [...selection.packages.values()];
  const names = new Set(packages.map(({ name }) => name));
  const fromElsewhere = packages.some(
    ({ origin }) => origin.type === 'git' || origin.type === 'url',
  );
  const reached = Object.entries(rules).filter(([key]) =>
    key.includes(':')
      ? fromElsewhere && !key.startsWith('file:')
      : names.has(splitDescriptor(key).name),
  );
  // npm knows a tarball by its path, not by its name.
  for (const { key, name, origin } of packages) {
    const tarball = selection.embedded.get(key);
    if (!tarball || !('path' in origin)) continue;
    const rule = rules[`file:${origin.path}`] ?? rules[name];
    if (rule !== undefined) reached.push([`file:${tarball.path}`, rule]);
  }
  const own = recordIn(selection.manifest.allowScripts);
  return unlessEmpty('allowScripts', { ...Object.fromEntries(reached), ...own });
}

export function isApproved(project: Manifest, name: string): boolean | undefined {
  const rules = Object.entries(recordIn(project.allowScripts)).filter(
    ([key]) => splitDescriptor(key).name === name,
  );
  return rules.length === 0 ? undefined : rules.every(([, allowed]) => allowed !== false);
}
