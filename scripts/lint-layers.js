// A linter plugin with one rule: imports run one way, as docs/architecture.md describes.
import { posix, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folders of the core, from the top down. Each may import only from the rows below its own. */
const CORE_LAYERS = [
  ['.'],
  ['commands'],
  ['deploy', 'library'],
  ['output'],
  ['formats'],
  ['trace'],
  ['package-manager'],
  ['files'],
  ['cache'],
  ['project'],
  ['disk'],
  ['lockfile'],
  ['options'],
  ['model'],
  ['npm'],
  ['encoding'],
  ['errors'],
  ['control'],
];

/** The folders within each product, under the same rule. */
const PRODUCT_LAYERS = {
  deploy: [
    ['pipeline'],
    ['sources', 'compare', 'layer', 'verify', 'report'],
    ['node-modules', 'vendor'],
    ['plan'],
  ],
  library: [['publish'], ['split']],
};

/** What each workspace may import from the others. A final `/` stands for all below that name. */
const WORKSPACE_IMPORTS = {
  core: ['runtime/', 'report-ui/'],
  runtime: [],
  'report-ui': ['core/report'],
  cli: ['core'],
  'webpack-plugin': ['core'],
  'rollup-plugin': ['core'],
  'serverless-plugin': ['core', 'webpack-plugin/'],
};

/** Core folders that touch no disk, process or network, so that plain data can test them. */
const PURE_FOLDERS = ['deploy/plan/', 'lockfile/', 'model/', 'npm/'];
const PURE_LAYERS = ['lockfile', 'options', 'model', 'npm', 'encoding', 'errors', 'control'];
const MODULE_WITH_EFFECTS =
  /^(?:node:(?:fs|os|child_process|process|worker_threads)|execa|tinyglobby)/;
const BUNDLER = /^(?:webpack|rollup|rolldown|vite|esbuild|@rspack\/core)(?:\/|$)/;
const SCOPE = '@package-splitter/';

/** Says what is wrong, if anything, with importing `specifier` in `packages/<file>`. */
export function findImportFault(file, specifier) {
  const [workspace, , ...rest] = file.split('/');
  const path = rest.join('/');
  if (specifier.startsWith(SCOPE))
    return findWorkspaceFault(workspace, specifier.slice(SCOPE.length));
  if (!specifier.startsWith('.')) return findPackageFault(workspace, path, specifier);
  const target = posix.join(posix.dirname(path), specifier);
  const leavesSourceFolder = target.startsWith('../');
  if (leavesSourceFolder) {
    return target.includes('/src/') ? `Import another workspace by its name, ${SCOPE}…` : undefined;
  }
  if (workspace !== 'core') return undefined;
  return findLayerFault(path, target) ?? findPurityFault(path, target);
}

function findWorkspaceFault(workspace, name) {
  const allowedNames = WORKSPACE_IMPORTS[workspace] ?? [];
  const isAllowed = allowedNames.some((entry) =>
    entry.endsWith('/') ? name.startsWith(entry) : name === entry,
  );
  return isAllowed ? undefined : `${workspace} may not import ${SCOPE}${name}.`;
}

function findPackageFault(workspace, path, specifier) {
  if (workspace === 'report-ui') return 'The page has no dependencies.';
  if (workspace === 'runtime' && !specifier.startsWith('node:') && specifier !== 'diff')
    return 'The runtime has no dependencies but diff, which is inlined.';
  if (workspace !== 'core') return undefined;
  if (BUNDLER.test(specifier)) return 'The core never imports a bundler.';
  if (isPure(path) && MODULE_WITH_EFFECTS.test(specifier))
    return `This folder is pure, and ${specifier} has effects.`;
  return undefined;
}

function findLayerFault(path, target) {
  const [from, to] = [topFolder(path), topFolder(target)];
  if (from !== to) return findOrderFault(CORE_LAYERS, from, to);
  const layers = PRODUCT_LAYERS[from];
  const innerFolder = (file) => topFolder(file.slice(from.length + 1));
  return layers && findOrderFault(layers, innerFolder(path), innerFolder(target));
}

function findOrderFault(layers, from, to) {
  const rowOf = (folder) => layers.findIndex((row) => row.includes(folder));
  const unlistedFolder = [from, to].find((folder) => rowOf(folder) === -1);
  if (unlistedFolder !== undefined)
    return `Give ${unlistedFolder}/ its place in scripts/lint-layers.js.`;
  if (from === to || rowOf(from) < rowOf(to)) return undefined;
  return `${from}/ may not import ${to}/, which is not below it.`;
}

function findPurityFault(path, target) {
  if (!isPure(path) || isPure(target) || PURE_LAYERS.includes(topFolder(target))) return undefined;
  // Planning is given a Project, so it needs that type, but none of the code that reads one.
  if (target === 'project/project.ts') return undefined;
  return `This folder is pure, and ${target} is not.`;
}

function isPure(path) {
  return PURE_FOLDERS.some((folder) => path.startsWith(folder));
}

function topFolder(path) {
  return path.includes('/') ? path.slice(0, path.indexOf('/')) : '.';
}

const packagesDir = fileURLToPath(new URL('../packages', import.meta.url));

const direction = {
  create(context) {
    const file = relative(packagesDir, context.filename).split(sep).join('/');
    function check({ source }) {
      if (typeof source?.value !== 'string') return;
      const message = findImportFault(file, source.value);
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

export default { meta: { name: 'layers' }, rules: { direction } };
