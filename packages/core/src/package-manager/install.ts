import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { formatJson } from '../encoding/json.ts';
import { checkTree } from '../model/file-tree.ts';
import type { Manifest } from '../npm/manifest.ts';
import type { Platform } from '../npm/platform.ts';
import type { Command, InstallRequest } from './driver.ts';
import { drivers } from './drivers.ts';
import { createManagerEnvironment } from './environment.ts';
import { run } from './run.ts';

/** Describes an install that has not run yet. On one machine, equal specs give equal results. */
export interface InstallSpec {
  /** Every file that the folder of the install starts with, by path. */
  files: Map<string, string | Uint8Array>;
  /** The text of the settings files, whose credentials must be hidden in the manager's output. */
  config: string[];
  commands: Command[];
  /** The environment variables to add for the commands. */
  variables: Record<string, string | undefined>;
}

/** Works out an install from the request and from the project's package-manager settings. */
export function readInstallSpec(request: InstallRequest): InstallSpec {
  const { project, installFiles, foreignPlatform } = request;
  const driver = drivers[project.manager];
  const configFiles = driver.config(request);
  const manifest = { ...omitRuntimeFields(installFiles.manifest), ...driver.manifest?.(request) };
  const files = new Map([
    ['package.json', formatJson(manifest)],
    ...installFiles.files,
    ...configFiles,
  ]);
  // Install scripts that download a binary must fetch the target's. `npm_config_arch` would tell
  // both prebuild-install and node-pre-gyp, but it also makes node-gyp-build compile a package that
  // has a prebuilt binary. So each of the two is told in its own way.
  if (foreignPlatform) files.set('.prebuild-installrc', renderPrebuildInstallRc(foreignPlatform));
  return {
    files,
    config: [...configFiles.values()],
    commands: driver.commands(request),
    variables: foreignPlatform ? toNodePreGypVariables(foreignPlatform) : {},
  };
}

/** Writes files into `dir`, after checking that their paths are safe and do not conflict. */
export function writeFiles(dir: string, files: InstallSpec['files']): void {
  checkTree(new Map([...files].map(([path, content]) => [posix.normalize(path), { content }])));
  for (const [path, content] of files) {
    const file = join(dir, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

/** Runs the commands of `spec` in `dir`, which must already hold the files of `spec`. */
export async function runInstall(
  dir: string,
  spec: InstallSpec,
  { project }: InstallRequest,
): Promise<void> {
  const failure = {
    code: 'INSTALL_FAILED',
    file: project.lockfilePath ?? project.manifestFile,
    hint:
      "The package manager's output is above. Check that the registry can be reached, and that " +
      'the project itself installs.',
  } as const;
  const env = { ...createManagerEnvironment([project.dir]), ...spec.variables };
  for (const command of spec.commands) {
    await run(command, { cwd: dir, env, config: spec.config, failure });
  }
}

/** Drops the fields that are meant for the machine that runs the artifact, and not for this one. */
function omitRuntimeFields(manifest: Manifest): Manifest {
  const installManifest = { ...manifest };
  for (const field of ['scripts', 'engines', 'os', 'cpu', 'libc']) delete installManifest[field];
  return installManifest;
}

function renderPrebuildInstallRc({ os, cpu, libc }: Platform): string {
  return formatJson({ platform: os, arch: cpu, libc: libc === 'musl' ? libc : '' });
}

function toNodePreGypVariables({ os, cpu, libc }: Platform): InstallSpec['variables'] {
  return {
    npm_config_target_platform: os,
    npm_config_target_arch: cpu,
    npm_config_target_libc: libc,
  };
}
