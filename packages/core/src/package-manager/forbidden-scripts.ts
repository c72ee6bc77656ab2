import type { Project } from '../project/project.ts';
import { readBunSettings } from './bun.ts';
import { listSettingsFolders, readRcSettings } from './rc-files.ts';

const IGNORE_SCRIPTS_VARIABLE = /^(?:npm_config|pnpm_config|yarn)_ignore[_-]scripts$/i;

/**
 * Whether the user has turned install scripts off. Each manager reads only its own spellings of
 * that, and an install may run another manager than the project's, so we read them all.
 */
export function forbidsScripts(project: Project): boolean {
  const variables = Object.entries(process.env)
    .filter(([name]) => IGNORE_SCRIPTS_VARIABLE.test(name))
    .map(([, value]) => value);
  const setting = variables.find(isOn) ?? variables.find(Boolean) ?? readOwnSetting(project);
  return isOn(setting);
}

/** The setting in the files that only the project's manager reads. npm reads an .npmrc itself. */
function readOwnSetting(project: Project): unknown {
  switch (project.lockedBy) {
    case 'yarn-classic': {
      const settings = readRcSettings('.yarnrc', listSettingsFolders(project, { inherited: true }));
      const keys = ['--install.ignore-scripts', '--ignore-scripts', 'ignore-scripts'];
      return keys.map((key) => settings[key]).find(isOn);
    }
    case 'pnpm':
      return project.repository.settings('pnpm-workspace.yaml').ignoreScripts;
    case 'bun':
      return readBunSettings(project.root).ignoreScripts;
    // Yarn 2+ lets single packages build despite `enableScripts`, so its lockfile reader judges.
    case 'yarn-berry':
    case 'npm':
      return undefined;
  }
}

function isOn(setting: unknown): boolean {
  return ['true', '1'].includes(String(setting));
}
