import type { Settings } from '../../options/settings.ts';

/** How an artifact's node_modules is filled, and why. */
export interface ModulesChoice {
  method: 'copy' | 'install';
  /** Completes the sentence "modules: copy, because …". */
  reason: string;
}

/** What speaks against copying an artifact's packages from the project's node_modules. */
export interface CopyObjections {
  /** The ways in which the installed tree is not what the lockfile says. */
  faults: string[];
  /** The reasons why an install could give something better. */
  doubts: string[];
}

/** What the choice depends on, apart from the options. */
export interface ProjectModules {
  usesPlugAndPlay: boolean;
  hasLockfile: boolean;
  /** This is slow, so it is called only if nothing else decides. */
  findObjections(): CopyObjections;
}

/** Decides between copying and installing, for any `modules` option but `'none'`. */
export function chooseModulesMethod(settings: Settings, modules: ProjectModules): ModulesChoice {
  if (modules.usesPlugAndPlay) {
    return { method: 'install', reason: "Plug'n'Play has no node_modules to copy" };
  }
  if (settings.modules === 'copy' || settings.modules === 'install') {
    return { method: settings.modules, reason: 'the options say so' };
  }
  const installOption = findOptionThatNeedsInstall(settings);
  if (installOption) return { method: 'install', reason: installOption };

  const { faults, doubts } = modules.findObjections();
  const objection = faults[0] ?? doubts[0];
  if (objection) return { method: 'install', reason: objection };
  const reason = modules.hasLockfile
    ? 'node_modules matches the lockfile'
    : 'node_modules stands in for a lockfile';
  return { method: 'copy', reason };
}

/** Describes the first option that is set and that only an install can honor. */
function findOptionThatNeedsInstall({ packagerOptions, hooks }: Settings): string | undefined {
  if (packagerOptions.ignoreScripts) return 'packagerOptions.ignoreScripts is set';
  if (packagerOptions.noFrozenLockfile) return 'packagerOptions.noFrozenLockfile is set';
  if (packagerOptions.args?.length) return 'packagerOptions.args is set';
  const isInstallTapped = hooks.beforeInstall.isUsed() || hooks.afterInstall.isUsed();
  return isInstallTapped ? 'a plugin taps the install' : undefined;
}
