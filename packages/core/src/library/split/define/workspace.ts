import { readEntryFiles } from '../../../files/entry-files.ts';
import { withPublishConfig } from '../../../files/published-manifest.ts';
import { recordIn, type Manifest } from '../../../npm/manifest.ts';
import { invalidOptionsError } from '../../../options/options-schema.ts';
import type { Codebase } from '../codebase/codebase.ts';
import type { Definition } from './definition.ts';
import { descriptiveFieldsOf, readInheritedFields } from './fields.ts';
import { findWorkspaceEntries, withoutSourceTargets } from './workspace-entries.ts';
import { findNamedFiles, findPrograms } from './workspace-files.ts';

/** Defines the project as one package, with the entries and layout that its manifest gives. */
export function defineWorkspacePackage(codebase: Codebase): Definition {
  const { projectFolder } = codebase;
  const manifest = withPublishConfig(codebase.manifest(projectFolder));
  const { name } = manifest;
  if (name === undefined) {
    throw invalidOptionsError([
      'With no `packages`, the project is the package, but its manifest has no name.',
    ]);
  }
  // The files are not needed here, but the call throws if the package has not been built.
  readEntryFiles(codebase.absolute(projectFolder), manifest);
  const keptExports = manifest.exports ? withoutSourceTargets(manifest.exports) : undefined;
  return {
    name,
    roots: [{ dir: projectFolder, buildFolder: '', subfolder: '' }],
    keptExports,
    namedFiles: findNamedFiles(codebase, manifest, keptExports),
    entries: findWorkspaceEntries(codebase, manifest, keptExports),
    fields: planFields(manifest, readInheritedFields(codebase)),
    bin: findPrograms(codebase, manifest, name),
    dependsOn: [],
    peers: [],
    ownedPaths: [],
    folder: projectFolder,
    lookupFolders: [projectFolder, '.'],
    include: [],
    manifestEdits: [],
  };
}

function planFields(manifest: Manifest, inheritedFields: Manifest): Manifest {
  // Node takes `type` from the package's own manifest only, so the root's does not apply.
  const { type: _type, ...fieldsFromRoot } = inheritedFields;
  return {
    ...fieldsFromRoot,
    ...descriptiveFieldsOf(manifest),
    // These name files, and stay true because the package keeps its layout.
    module: manifest.module,
    browser: manifest.browser,
    typesVersions: manifest.typesVersions,
    publishConfig: publishSettingsOf(manifest.publishConfig ?? fieldsFromRoot.publishConfig),
  };
}

/** The part of `publishConfig` that says how to publish. Its other fields have been applied. */
function publishSettingsOf(publishConfig: unknown): Record<string, unknown> | undefined {
  const { access, registry, tag, provenance } = recordIn(publishConfig);
  const settings = Object.entries({ access, registry, tag, provenance }).filter(
    ([, setting]) => setting !== undefined,
  );
  return settings.length > 0 ? Object.fromEntries(settings) : undefined;
}
