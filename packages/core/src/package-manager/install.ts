import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { formatJson } from '../encoding/json.ts';
import { checkTree } from '../model/file-tree.ts';
import type { Platform } from '../npm/platform.ts';
import type { Command, InstallRequest } from './driver.ts';
import { drivers } from './drivers.ts';
import { managerEnvironment } from './environment.ts';
import { run } from './run.ts';

/** An install, worked out but not yet run. Equal recipes give equal results on one machine. */
export interface InstallSpec {
  files: Map<string, string | Uint8Array>;
  config: string[];
  commands: Command[];
  variables: Record<string, string | undefined>;
}

export function readInstallSpec(request: InstallRequest): InstallSpec {
  const driver = drivers[request.project.manager];
  const config = driver.config(request);
  const downloader = request.foreign && downloaderSettings(request.foreign);
  // These speak of where the artifact runs, which need not be this machine.
  const {
    scripts: _s,
    engines: _e,
    os: _o,
    cpu: _c,
    libc: _l,
    ...manifest
  } = request.installFiles.manifest;
  return {
    files: new Map([
      ['package.json', formatJson({ ...manifest, ...driver.manifest?.(request) })],
      ...request.installFiles.files,
      ...config,
      ...(downloader ? [downloader.file] : []),
    ]),
    config: [...config.values()],
    commands: driver.commands(request),
    variables: downloader?.variables ?? {},
  };
}

export function writeFiles(dir: string, files: InstallSpec['files']): void {
  checkTree(new Map([...files].map(([path, content]) => [posix.normalize(path), { content }])));
  for (const [path, content] of files) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), content);
  }
}

/** Runs the recipe's commands in `dir`, which already holds its files. */
export async function runInstall(
  dir: string,
  recipe: InstallSpec,
  { project }: InstallRequest,
): Promise<void> {
  const failure = {
    code: 'INSTALL_FAILED',
    file: project.lockfilePath ?? project.manifestFile,
    hint: "The package manager's output is above. Check that the registry can be reached, and that the project itself installs.",
  } as const;
  const env = { ...managerEnvironment([project.dir]), ...recipe.variables };
  for (const command of recipe.commands) {
    await run(command, { cwd: dir, env, config: recipe.config, failure });
  }
}

/**
 * Tells node-pre-gyp and prebuild-install to fetch another machine's binary. `npm_config_arch` would
 * tell both, but it also makes node-gyp-build compile where it has a prebuilt binary.
 */
function downloaderSettings({ os, cpu, libc }: Platform) {
  return {
    variables: {
      npm_config_target_platform: os,
      npm_config_target_arch: cpu,
      npm_config_target_libc: libc,
    },
    file: [
      '.prebuild-installrc',
      formatJson({ platform: os, arch: cpu, libc: libc === 'musl' ? libc : '' }),
    ] as const,
  };
}
