import { delimiter, isAbsolute } from 'node:path';
import { findPathVariable } from '../../../package-manager/environment.ts';
import { isWithin, readRealFolder } from '../../../project/disk.ts';

/** The variables in which a package manager or a shell says where the build was started. */
const WAY_BACK = [
  /^(?:p?npm_.*|NPM_CONFIG_LOCAL_PREFIX|PNPM_SCRIPT_SRC_DIR|BERRY_BIN_FOLDER)$/,
  /^(?:INIT_CWD|PROJECT_CWD|NODE|NODE_PATH|OLDPWD|_)$/,
];
/** A folder of programs that were installed as some project's dependencies. */
const BIN_OF_MODULES = /[\\/]node_modules[\\/]\.bin[\\/]?$/;

interface Surroundings {
  /** The folders that come first on the PATH. */
  binDirs: string[];
  projectDirs: string[];
  /** The variables to set. */
  variables: NodeJS.ProcessEnv;
}

/** The build's environment, without the parts through which a command could find the project. */
export function createRunEnvironment(
  inherited: NodeJS.ProcessEnv,
  { binDirs, projectDirs, variables }: Surroundings,
): NodeJS.ProcessEnv {
  const env = Object.fromEntries(
    Object.entries(inherited).filter(([name]) => !WAY_BACK.some((pattern) => pattern.test(name))),
  );
  const pathVariable = findPathVariable(env);
  const systemDirs = (env[pathVariable] ?? '')
    .split(delimiter)
    .filter((dir) => isAbsolute(dir) && !BIN_OF_MODULES.test(dir))
    // Yarn puts a folder of wrappers for the project's programs there.
    .filter((dir) => dir !== inherited.BERRY_BIN_FOLDER)
    .filter((dir) => !projectDirs.some((projectDir) => isWithin(projectDir, readRealFolder(dir))));
  return { ...env, ...variables, [pathVariable]: [...binDirs, ...systemDirs].join(delimiter) };
}
