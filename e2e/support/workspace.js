import { dump } from 'js-yaml';
import { managers } from './managers.js';
import { createProject, requiring } from './project.js';
import { packageFiles } from './registry.js';

/** A workspace package's files. Like a published one, it exports `id` and `deps()`. */
export function member(folder, id, fields) {
  const files = Object.entries(packageFiles(id, { mark: ' (local)', ...fields }));
  return Object.fromEntries(files.map(([path, content]) => [`${folder}/${path}`, content]));
}

/** The spec by which this manager's users link a workspace package. */
export const linked = (manager, spec = 'workspace:*') =>
  /^(?:npm|yarn1)$/.test(manager) ? '*' : spec;

/**
 * The root files of a workspace, with each setting where and how that manager wants it.
 * `overrides` keys are `name` or `parent>name`; `builds` approves or denies install scripts by name.
 */
export function workspaceRoot(manager, settings = {}) {
  const {
    patterns = ['apps/*', 'packages/*'],
    overrides,
    patches,
    extensions,
    catalog,
    catalogs,
    builds,
    ...fields
  } = settings;
  const manifest = { name: 'root', private: true, ...fields };
  const approved = builds && Object.keys(builds).filter((name) => builds[name]);
  const yaml = (data) => dump(data, { skipInvalid: true });
  const rekey = (record, change) =>
    record && Object.fromEntries(Object.entries(record).map(([key, value]) => change(key, value)));
  const nested =
    overrides &&
    rekey(overrides, (key, spec) => {
      const [parent, name] = key.split('>');
      return name ? [parent, { [name]: spec }] : [key, spec];
    });

  if (manager.startsWith('pnpm')) {
    const shared = { overrides, patchedDependencies: patches, packageExtensions: extensions };
    const workspace = { packages: patterns, catalog, catalogs };
    return manager === 'pnpm12'
      ? {
          'package.json': manifest,
          'pnpm-workspace.yaml': yaml({ ...workspace, ...shared, allowBuilds: builds }),
        }
      : {
          'package.json': { ...manifest, pnpm: { ...shared, onlyBuiltDependencies: approved } },
          'pnpm-workspace.yaml': yaml(workspace),
        };
  }
  if (manager === 'npm') {
    return {
      'package.json': {
        ...manifest,
        workspaces: patterns,
        overrides: nested,
        allowScripts: builds,
      },
    };
  }
  if (manager === 'bun') {
    const workspaces = { packages: patterns, catalog, catalogs };
    return {
      'package.json': {
        ...manifest,
        workspaces,
        overrides: nested,
        patchedDependencies: patches,
        trustedDependencies: approved,
      },
    };
  }
  const path = (key) =>
    (manager === 'yarn1' && key.includes('>') ? '**/' : '') + key.replace('>', '/');
  const resolutions = {
    ...rekey(overrides, (key, spec) => [
      path(key),
      spec.startsWith('$') ? fields.devDependencies[spec.slice(1)] : spec,
    ]),
    ...rekey(patches, (id, file) => [
      id.replace(/@[^@]+$/, ''),
      `patch:${id.replace(/@(?=\d)/, '@npm%3A')}#~/${file}`,
    ]),
  };
  const root = { ...manifest, workspaces: patterns, resolutions };
  if (manager === 'yarn1') return { 'package.json': { ...root, allowScripts: builds } };
  return {
    'package.json': {
      ...root,
      dependenciesMeta: rekey(builds, (name, built) => [name, { built }]),
    },
    '.yarnrc.yml': yaml({ packageExtensions: extensions, catalog, catalogs }),
  };
}

/** A patch that adds `mark` to the id of the made-up package in `folder`. */
export function patchFor(id, mark, folder = '') {
  const file = `${folder}index.js`;
  const [first, ...rest] = packageFiles(id)['index.js'].split('\n').slice(0, 4);
  return `diff --git a/${file} b/${file}
index 1111111..2222222 100644
--- a/${file}
+++ b/${file}
@@ -1,4 +1,4 @@
-${first}
+exports.id = '${id} ${mark}';
${rest.map((line) => ` ${line}\n`).join('')}`;
}

/** A workspace whose app, in apps/app, requires each of its dependencies. */
export function createWorkspace(manager, { dependencies, root, files, ...rest }) {
  return createProject({
    manager,
    app: 'apps/app',
    manifest: { dependencies },
    files: {
      ...workspaceRoot(manager, root),
      'apps/app/src/index.js': requiring(...Object.keys(dependencies)),
      ...files,
    },
    ...rest,
  });
}

/** Yarn 3 lacks catalogs and more that the shared fixtures use, so a test has to ask for it. */
export const everyManager = Object.keys(managers).filter((manager) => manager !== 'yarn3');
