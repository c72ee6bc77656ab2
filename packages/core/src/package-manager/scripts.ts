import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { removeFile } from '../disk/operations.ts';
import type { Host } from '../model/host.ts';
import { ifPresent } from '../project/disk.ts';
import type { InstallRequest } from './driver.ts';
import { drivers } from './drivers.ts';
import { createManagerEnvironment, redact } from './environment.ts';
import { writeFiles } from './install.ts';
import { run } from './run.ts';

const MANAGER_SUBCOMMAND =
  /^(?:rebuild|install|ci|prune|dedupe|add|remove|uninstall|run|exec)(?:\s|$)/;

/** Runs `packagerOptions.scripts` in `dir`, which holds the whole artifact. */
export async function runScripts(dir: string, request: InstallRequest, host: Host): Promise<void> {
  const { project, options } = request;
  const driver = drivers[project.manager];
  const configFiles = driver.config(request);
  const config = [...configFiles.values()];
  const failure = {
    code: 'SCRIPT_FAILED',
    file: project.manifestFile,
    hint: 'Correct the script, or take it out of packagerOptions.scripts.',
  } as const;
  const env = createManagerEnvironment([dir, project.dir], { install: false });
  const manifestScripts = new Map(Object.entries(project.manifest.scripts ?? {}));

  // A script may call the package manager, which needs the registry settings. Those must not ship,
  // so they replace the artifact's own settings files only while the scripts run.
  const replacedFiles = readExistingFiles(dir, configFiles.keys());
  writeFiles(dir, configFiles);
  for (const script of options.scripts ?? []) {
    host.progress(`running ${redact(script, config)}`);
    const command = manifestScripts.get(script) ?? toShellCommand(script, driver.name);
    const output = (await run(command, { cwd: dir, env, config, failure })).trim();
    if (output) host.log(redact(output, config));
  }
  for (const path of configFiles.keys()) removeFile(join(dir, path));
  writeFiles(dir, replacedFiles);
}

function readExistingFiles(dir: string, paths: Iterable<string>): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  for (const path of paths) {
    const content = ifPresent(() => readFileSync(join(dir, path)));
    if (content) files.set(path, content);
  }
  return files;
}

/** Puts the manager's name before a subcommand such as `prune`. Other commands stay as they are. */
function toShellCommand(script: string, managerName: string): string {
  if (!MANAGER_SUBCOMMAND.test(script)) return script;
  // The artifact has a plain node_modules, and only npm can rebuild that without installing anew.
  const program = script.startsWith('rebuild') ? 'npm' : managerName;
  return `${program} ${script}`;
}
