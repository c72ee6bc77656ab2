import { createPicker, LIBRARY_NAMES, pickDependencies, pickPackages } from './random-graph.js';
import { packageFiles, tarballOf } from './registry.js';
import { linked, member } from './workspace.js';

const MEMBER_NAMES = ['member-a', 'member-b', 'member-c'];

/**
 * What real workspaces have besides plain dependencies. Each feature changes a draft at places
 * that it picks, in the ways that the manager allows.
 */
export const FEATURES = {
  extensions({ manager, pick, packages, root, members }) {
    if (!/^(?:pnpm|yarn[34])/.test(manager)) return;
    const extended = oneOf(pick, members);
    packages['added@1.0.0'] = pickDependencies(pick, 6);
    extended.undeclared = { added: '^1.0.0' };
    root.extensions = { [`${extended.name}@*`]: { dependencies: extended.undeclared } };
  },

  overrides({ manager, pick, packages, root, members }) {
    const parent = oneOf(pick, members);
    packages['forced@1.0.0'] = {};
    packages['forced@2.0.0'] = pickDependencies(pick, 6);
    parent.dependencies.forced = '^1.0.0';
    const canNameWorkspace = /^(?:pnpm|yarn[34])/.test(manager);
    const key = canNameWorkspace && pick(2) === 0 ? `${parent.name}>forced` : 'forced';
    root.overrides = { [key]: '2.0.0' };
  },

  bundles({ manager, pick, packages, root, app, members }) {
    // The registry's copy has another mark, so an artifact that takes it shows. Yarn 2+ does take
    // it, whereas npm keeps the bundled copy whatever its lockfile says.
    const mark = /^yarn[34]/.test(manager) ? '' : ' (local)';
    packages['inner@1.0.0'] = {};
    packages['bundler@1.0.0'] = {
      dependencies: { inner: '^1.0.0' },
      bundleDependencies: ['inner'],
      files: member('node_modules/inner', 'inner@1.0.0', { mark }),
    };
    oneOf(pick, [app, ...members]).dependencies.bundler = '^1.0.0';
    // npm marks all that the root bundles, though no tarball holds it.
    root.dependencies = { 'lib-a': app.dependencies['lib-a'] };
    root.bundleDependencies = ['lib-a'];
  },

  platforms({ pick, members }) {
    const platforms = [{ os: [process.platform] }, { os: ['!aix'], cpu: [process.arch, 's390'] }];
    Object.assign(oneOf(pick, members), oneOf(pick, platforms));
  },

  prereleases({ manager, pick, packages, app, members, unused }) {
    oneOf(pick, members).version = '1.0.0-beta.1';
    // Managers differ on whether `*` takes this workspace or the registry's package.
    packages['namesake@1.0.0'] = {};
    unused.push({ name: 'namesake', version: '2.0.0-next.0' });
    oneOf(pick, [app, ...members]).dependencies.namesake = '*';
    for (const dependent of [app, ...members]) {
      for (const { name, version } of members) {
        if (name in dependent.dependencies)
          dependent.dependencies[name] = specFor(manager, version);
      }
    }
  },

  hoistedPeers({ manager, pick, packages, app, members, rival }) {
    packages['engine@1.0.0'] = {};
    packages['engine@2.0.0'] = {};
    packages['addon@1.0.0'] = { peerDependencies: { engine: '^1.0.0' } };
    packages['careless@1.0.0'] = { dependencies: { addon: '^1.0.0' } };
    oneOf(pick, [app, ...members]).dependencies.careless = '^1.0.0';
    rival.dependencies.engine = '^1.0.0';
    // Yarn installs no peers, so there the app has to provide one that fits.
    app.dependencies.engine = manager.startsWith('yarn') ? '^1.0.0' : `^${1 + pick(2)}.0.0`;
  },

  tarballs({ pick, app, members, files }) {
    const owner = oneOf(pick, [app, ...members]);
    const contents = packageFiles('packed@1.0.0', pickDependencies(pick, 6));
    owner.dependencies.packed = 'file:third/packed.tgz';
    files[`${folderOf(owner)}/third/packed.tgz`] = tarballOf(contents);
  },
};

/**
 * The setup of a workspace with an app, libraries that it links, a rival app that changes what is
 * hoisted, and an app with no dependencies at all.
 */
export function createRandomWorkspace(manager, seed, features) {
  const draft = pickDraft(manager, createPicker(seed));
  for (const feature of features) FEATURES[feature](draft);
  const { packages, root, app, members, unused, rival, files } = draft;
  for (const library of [...members, ...unused]) Object.assign(files, filesOf(library));
  return {
    packages,
    root,
    dependencies: app.dependencies,
    files: {
      ...files,
      'apps/a-rival/package.json': { name: 'a-rival', version: '1.0.0', ...rival },
      'apps/bare/package.json': { name: 'bare', version: '1.0.0' },
      'apps/bare/src/index.js': "exports.result = 'bare';",
    },
  };
}

function pickDraft(manager, pick) {
  const packages = pickPackages(pick);
  const [first] = LIBRARY_NAMES;
  const dependencies = { [first]: '^2.0.0', ...pickDependencies(pick, 3).dependencies };
  const app = { name: 'app', dependencies };
  const members = [];
  for (const name of MEMBER_NAMES) {
    oneOf(pick, [app, ...members]).dependencies[name] = linked(manager);
    members.push({ name, version: '1.0.0', ...pickDependencies(pick, 5) });
  }
  const rival = pickDependencies(pick, 2);
  return { manager, pick, packages, app, members, rival, unused: [], root: {}, files: {} };
}

/** A library's files. Its code also loads what is `undeclared`. */
function filesOf({ name, version, undeclared, ...fields }) {
  const folder = folderOf({ name });
  const id = `${name}@${version}`;
  const dependencies = { ...fields.dependencies, ...undeclared };
  const code = member(folder, id, { ...fields, dependencies })[`${folder}/index.js`];
  return { ...member(folder, id, fields), [`${folder}/index.js`]: code };
}

const folderOf = ({ name }) => (name === 'app' ? 'apps/app' : `packages/${name}`);

/** Where `workspace:` is unknown, only the version itself is sure to take a prerelease. */
const specFor = (manager, version) => (linked(manager) === '*' ? version : linked(manager));

const oneOf = (pick, choices) => choices[pick(choices.length)];
