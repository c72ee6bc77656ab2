import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { iniLibrary } from '../encoding/lazy-parsers.ts';
import { ancestors } from '../project/disk.ts';
import type { Project } from '../project/project.ts';
import { readNpmrc } from '../project/read-npmrc.ts';
import { readYarnrc } from '../project/read-yarnrc.ts';

/** Settings that say where to install, or what to leave out. The plan has decided both. */
const SETTINGS_DECIDED_BY_PLAN = new Set(
  `also auto-install-peers bin-links cache-migration-mode cpu cwd dedupe-peers dev dry-run
  enable-global-cache enable-immutable-cache enable-pnp exclude-links-from-lockfile filter
  flat focus force frozen-lockfile global global-pnpmfile global-style ignore-optional
  ignore-platform include include-workspace-root inject-workspace-packages install-strategy
  legacy-bundling libc linker location lockfile lockfile-dir lockfile-only lockfile-version
  modules-dir modules-folder mutex nm-mode no-bin-links no-lockfile node-linker omit only
  optional os package-lock package-lock-only peer peers-suffix-max-length pnp pnpmfile prefix
  prod production pure-lockfile recursive shrinkwrap symlink use-node-version
  virtual-store-dir workspace workspace-dir workspaces yarn-offline-mirror-pruning`.split(/\s+/),
);

/** Settings whose value is a path. */
const PATH_SETTINGS = new Set(
  `cache cache-dir cache-folder cafile certfile keyfile state-dir state-folder store-dir
  store-folder userconfig yarn-offline-mirror yarn-path`.split(/\s+/),
);

const RC_FORMATS = {
  '.npmrc': { read: readNpmrc, render: renderNpmrcSetting },
  '.yarnrc': { read: readYarnrc, render: renderYarnrcSetting },
};

type RcName = keyof typeof RC_FORMATS;

/**
 * Lists the folders whose settings files apply to the project, from the outermost inwards. Pass
 * `inherited` for a manager that also reads the files above the project's root, as Yarn does.
 */
export function listSettingsFolders({ root, dir }: Project, { inherited = false } = {}): string[] {
  // The manager finds the files in the home folder by itself.
  const outerFolders = inherited ? ancestors(root).filter((folder) => folder !== homedir()) : [];
  return [...new Set([...outerFolders.toReversed(), root, dir])];
}

/**
 * Joins the `.npmrc` or `.yarnrc` files of `folders` into one that works from another folder.
 * Returns a list that holds its name and text, or an empty list if there are no settings. Variables
 * are left for the manager to expand, so a token that is kept in one is never written to disk.
 */
export function readRcFile(name: RcName, folders: string[]): [string, string][] {
  const lines = Object.entries(readRcSettings(name, folders))
    .filter(([key]) => !isDecidedByPlan(settingNameOf(key)))
    .map(([key, value]) => RC_FORMATS[name].render(key, value));
  return lines.length > 0 ? [[name, `${lines.join('\n')}\n`]] : [];
}

/** The settings in those files, with absolute paths. A later folder's setting wins. */
export function readRcSettings(name: RcName, folders: string[]): Record<string, unknown> {
  const settings = folders.flatMap((folder) =>
    Object.entries(RC_FORMATS[name].read(join(folder, name))).map(([key, value]) => [
      key,
      isPathSetting(settingNameOf(key)) && isLiteralPath(value) ? resolve(folder, value) : value,
    ]),
  );
  return Object.fromEntries(settings);
}

/**
 * Whether a setting must be kept from the manager, because it would make the install differ from
 * the plan. The name may be spelled as `node-linker`, `nodeLinker` or `NODE_LINKER`.
 */
export function isDecidedByPlan(setting: string): boolean {
  const kebabCaseName = setting.replace(/_|(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase();
  return SETTINGS_DECIDED_BY_PLAN.has(kebabCaseName);
}

/** Whether a path starts with `~` or with a variable, and so must reach the manager unchanged. */
export function isExpandedByManager(path: string): boolean {
  return path.startsWith('~') || path.startsWith('$');
}

/** In a .yarnrc, `--install.flag` and `--flag` add that flag to a command. */
function settingNameOf(key: string): string {
  return key.replace(/^--(?:[\w*]+\.)?/, '');
}

/** A setting may be limited to one registry, as in `//host/:certfile`. */
function isPathSetting(setting: string): boolean {
  return PATH_SETTINGS.has(setting.slice(setting.lastIndexOf(':') + 1));
}

/** `false` turns a setting such as `yarn-offline-mirror` off. */
function isLiteralPath(value: unknown): value is string {
  if (typeof value !== 'string') return false;
  return value !== '' && value !== 'false' && !isExpandedByManager(value);
}

function renderNpmrcSetting(key: string, value: unknown): string {
  if (Array.isArray(value)) {
    return value.map((item) => renderNpmrcSetting(`${key}[]`, item)).join('\n');
  }
  // ini's own writer loses one of two backslashes. Only what needs them gets quotes, because some
  // versions of Bun expand no variable in quotes.
  const needsQuotes = /[;#\\\r\n]|^[\s"']|\s$/.test(String(value));
  return `${iniLibrary().safe(key)}=${needsQuotes ? JSON.stringify(value) : String(value)}`;
}

function renderYarnrcSetting(key: string, value: unknown): string {
  const isPlainWord = /^[a-z][\w-]*$/i.test(key);
  return `${isPlainWord ? key : JSON.stringify(key)} ${JSON.stringify(value)}`;
}
