import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Host } from '../model/host.ts';
import { ifPresent } from '../project/disk.ts';
import type { InstallRequest } from './driver.ts';
import { drivers } from './drivers.ts';
import { managerEnvironment, redact } from './environment.ts';
import { writeFiles } from './install.ts';
import { run } from './run.ts';

const MANAGER_COMMAND =
  /^(?:rebuild|install|ci|prune|dedupe|add|remove|uninstall|run|exec)(?:\s|$)/;

/** Runs `packagerOptions.scripts` in `dir`, which holds the whole artifact. */
export async function runScripts(dir: string, request: InstallRequest, host: Host): Promise<void> {
  const { project, options } = request;
  const driver = drivers[project.manager];
  const config = driver.config(request);
  const settings = [...config.values()];
  const failure = {
    code: 'SCRIPT_FAILED',
    file: project.manifestFile,
    hint: 'Correct the script, or take it out of packagerOptions.scripts.',
  } as const;
  const env = managerEnvironment([dir, project.dir], { install: false });
  const named = new Map(Object.entries(project.manifest.scripts ?? {}));

  // A script may call the package manager, so the registry settings are there while they run.
  const shipped = new Map<string, Uint8Array>();
  for (const path of config.keys()) {
    const content = ifPresent(() => readFileSync(join(dir, path)));
    if (content) shipped.set(path, content);
  }
  writeFiles(dir, config);
  for (const script of options.scripts ?? []) {
    host.progress(`running ${redact(script, settings)}`);
    const command = named.get(script) ?? managerCommand(driver.name, script) ?? script;
    const output = await run(command, { cwd: dir, env, config: settings, failure });
    if (output.trim()) host.log(redact(output.trim(), settings));
  }
  for (const path of config.keys()) rmSync(join(dir, path), { force: true });
  writeFiles(dir, shipped);
}

function managerCommand(manager: string, script: string): string | undefined {
  if (!MANAGER_COMMAND.test(script)) return undefined;
  // The artifact's node_modules is a plain one, which only npm rebuilds without installing anew.
  return `${script.startsWith('rebuild') ? 'npm' : manager} ${script}`;
}
