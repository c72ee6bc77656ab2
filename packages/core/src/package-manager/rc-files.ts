import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { checkNoConflict } from '../encoding/json.ts';
import { ancestors, readSettingsFile } from '../project/disk.ts';
import type { Project } from '../project/project.ts';

/** Settings that say where to install, or what to leave out. The plan has decided both. */
const STEERING = new Set(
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

const PATH_SETTING =
  /(?:^|:)(?:cafile|certfile|keyfile|cache|(?:cache|store|state)-(?:folder|dir)|userconfig|yarn-path|yarn-offline-mirror)$/;

export function steersInstall(setting: string): boolean {
  return STEERING.has(setting.replace(/_|(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase());
}

/** The folders whose settings apply to the project, from the outermost in. */
export function settingsFolders({ root, dir }: Project, { inherited = false } = {}): string[] {
  // The manager finds the home folder's files by itself.
  const above = inherited ? ancestors(root).filter((one) => one !== homedir()) : [];
  return [...new Set([...above.toReversed(), root, dir])];
}

/**
 * Joins the `.npmrc` or `.yarnrc` files of `folders` into one that works from another folder.
 * Variables are left for the manager to expand, so a token in one is never written down.
 */
export function readRcFile(name: '.npmrc' | '.yarnrc', folders: string[]): [string, string][] {
  const lines = folders.flatMap((folder) =>
    readRcLines(join(folder, name)).flatMap((line) => carry(line, folder)),
  );
  return lines.length > 0 ? [[name, `${lines.join('\n')}\n`]] : [];
}

/** The lines of an `.npmrc` or `.yarnrc`, without the spaces at their ends. */
export function readRcLines(file: string): string[] {
  const source = readSettingsFile(file);
  if (!source) return [];
  checkNoConflict(source);
  return source.text.split(/\r\n?|\n/).map((line) => line.trimEnd());
}

function carry(line: string, folder: string): string[] {
  const [, start, key, value = ''] = /^(\s*"?([^\s=#;"][^\s="]*)"?\s*=?\s*)(.*)$/s.exec(line) ?? [];
  if (key === undefined) return [];
  // In a .yarnrc, `--install.flag` and `--flag` add that flag to a command.
  const setting = key.replace(/^--(?:[\w*]+\.)?|\[\]$/g, '');
  if (steersInstall(setting)) return [];
  const path = value.replace(/^(["'])(.*)\1$/, '$2');
  if (!PATH_SETTING.test(setting) || /^(?:$|[~$]|false$)/.test(path)) return [line];
  return [start + JSON.stringify(resolve(folder, path))];
}
