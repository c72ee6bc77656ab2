import { createRequire } from 'node:module';
import { join, relative, sep } from 'node:path';
import type { Build } from '../prepare/prepare-build.ts';
import { asRecord } from '../config/parse-options.ts';

/** Has `invoke local` load the compiled function. Gives a function that undoes that. */
export function enterOutput({ session: { serverless }, outDir, units }: Build): () => void {
  const dir = join(outDir, units[0]?.folder ?? 'service');
  const [cwd, { serviceDir }] = [process.cwd(), serverless];
  const { cache } = createRequire(import.meta.url);
  for (const file of Object.keys(cache)) if (file.startsWith(dir + sep)) delete cache[file];
  serverless.serviceDir = dir;
  // On Lambda a relative path starts at the function's folder.
  process.chdir(dir);
  return () => {
    serverless.serviceDir = serviceDir;
    process.chdir(cwd);
  };
}

/** Points the emulator whose settings are `custom[key]` at the output, unless the user has chosen. */
export function setLocation({ session, serviceDir, outDir }: Build, key: string): void {
  const { service } = session.serverless;
  const settings = asRecord(`custom.${key}`, service.custom?.[key]);
  if (session.options.location || settings.location) return;
  service.custom ??= {};
  service.custom[key] = { ...settings, location: relative(serviceDir, join(outDir, 'service')) };
}
