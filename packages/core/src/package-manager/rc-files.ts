import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { checkNoConflict } from '../encoding/json.ts';
import { ancestors, readSettingsFile } from '../project/disk.ts';
import type { Project } from '../project/project.ts';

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

/**
 * A line such as `key = value` in an .npmrc, or `"key" "value"` in a .yarnrc. `lead` is everything
 * before the value. A comment, which starts with `#` or `;`, does not match.
 */
const SETTING_LINE = /^(?<lead>\s*"?(?<key>[^\s=#;"][^\s="]*)"?\s*=?\s*)(?<value>.*)$/s;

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
export function readRcFile(name: '.npmrc' | '.yarnrc', folders: string[]): [string, string][] {
  const lines = folders.flatMap((folder) =>
    readRcLines(join(folder, name)).flatMap((line) => adaptLine(line, folder) ?? []),
  );
  return lines.length > 0 ? [[name, `${lines.join('\n')}\n`]] : [];
}

/** Reads the lines of an `.npmrc` or `.yarnrc`, without their trailing spaces. */
export function readRcLines(file: string): string[] {
  const source = readSettingsFile(file);
  if (!source) return [];
  checkNoConflict(source);
  return source.text.split(/\r\n?|\n/).map((line) => line.trimEnd());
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

/** Makes a line of a file in `folder` work from any folder. Returns `undefined` to drop it. */
function adaptLine(line: string, folder: string): string | undefined {
  const { lead, key, value = '' } = SETTING_LINE.exec(line)?.groups ?? {};
  if (key === undefined) return undefined;
  const setting = settingNameOf(key);
  if (isDecidedByPlan(setting)) return undefined;
  const path = removeQuotes(value);
  if (!isPathSetting(setting) || !isLiteralPath(path)) return line;
  return lead + JSON.stringify(resolve(folder, path));
}

function settingNameOf(key: string): string {
  // In a .yarnrc, `--install.flag` and `--flag` add that flag to a command.
  const flagPrefix = /^--(?:[\w*]+\.)?/;
  // In an .npmrc, `key[]` adds a value to a list.
  const listSuffix = /\[\]$/;
  return key.replace(flagPrefix, '').replace(listSuffix, '');
}

/** A setting may be limited to one registry, as in `//host/:certfile`. */
function isPathSetting(setting: string): boolean {
  return PATH_SETTINGS.has(setting.slice(setting.lastIndexOf(':') + 1));
}

/** `false` turns a setting such as `yarn-offline-mirror` off. */
function isLiteralPath(value: string): boolean {
  return value !== '' && value !== 'false' && !isExpandedByManager(value);
}

function removeQuotes(value: string): string {
  return value.replace(/^(["'])(.*)\1$/, '$2');
}
