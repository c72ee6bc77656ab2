import { basename } from 'node:path';
import { unlessEmpty } from '../../encoding/json.ts';
import { commandOf } from '../../lockfile/lockfile.ts';
import type { ModuleType } from '../../model/bundle.ts';
import type { Graph } from '../../npm/graph.ts';
import { dependencySections } from '../../npm/manifest-fields.ts';
import type { Manifest } from '../../npm/manifest.ts';
import type { Settings } from '../../options/settings.ts';
import type { Project } from '../../project/project.ts';

/** The manifest fields that the artifact's code relies on. */
export interface CodeFields {
  type: ModuleType;
  main: string | undefined;
  imports: Record<string, unknown>;
  /** Where no bundler ran: the fields of the project's manifest that its code was written for. */
  kept: Manifest | undefined;
}

/** Characters that a package name may not hold, and a `.` or `_` at its start. */
const INVALID_IN_NAME = /[^\w.-]+|^[._]/g;

/** Generates the artifact's package.json, as it is before the user's edits. */
export function planManifest(
  project: Project,
  graph: Graph,
  { type, main, imports, kept }: CodeFields,
  settings: Settings,
): Manifest {
  const { manifest, declaredManager, manager } = project;
  const installsWithDeclaredManager = declaredManager?.startsWith(`${commandOf(manager)}@`);
  return {
    name: manifest.name ?? nameAfterFolder(project.dir),
    version: manifest.version ?? '0.0.0',
    private: true,
    type,
    ...(main === undefined ? {} : { main }),
    ...inheritFields(project, ['engines']),
    ...(installsWithDeclaredManager ? { packageManager: declaredManager } : {}),
    ...structuredClone(kept),
    ...inheritFields(project, settings.packagerOptions.copyPackageSectionNames ?? []),
    ...unlessEmpty('imports', imports),
    ...dependencySections(graph.roots),
  };
}

function nameAfterFolder(dir: string): string {
  return basename(dir).toLowerCase().replace(INVALID_IN_NAME, '-');
}

/**
 * Takes each field from the main manifest, or else from the workspace root's. The values are cloned
 * because a hook may edit the generated manifest, while all artifacts share the project's.
 */
function inheritFields(project: Project, fields: readonly string[]): Record<string, unknown> {
  const rootManifest = project.repository.manifest('.');
  const entries = fields.flatMap((field): [string, unknown][] => {
    const value = project.manifest[field] ?? rootManifest[field];
    return value === undefined ? [] : [[field, structuredClone(value)]];
  });
  return Object.fromEntries(entries);
}
