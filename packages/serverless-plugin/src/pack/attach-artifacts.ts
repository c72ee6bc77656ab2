import { constants, copyFileSync, mkdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { zipsOf, type Build } from '../prepare/prepare-build.ts';

/** Puts the zips in `.serverless`, and tells the framework of them. `prefix` goes before each handler. */
export function attachArtifacts(build: Build, prefix: string): void {
  const { session, serviceDir, outDir, units, layer, ownLayers, config } = build;
  const { serverless } = session;
  const { service } = serverless;
  const target = join(serviceDir, '.serverless');
  mkdirSync(target, { recursive: true });
  for (const zip of zipsOf(build))
    copyFileSync(join(outDir, zip), join(target, zip), constants.COPYFILE_FICLONE);

  const artifactOf = (name: string): string => join('.serverless', `${name}.zip`);
  const shared = config.options.layer?.name;
  for (const { name, handlers, alone } of units) {
    if (!alone && service.provider.name === 'google') service.package.artifact = artifactOf(name);
    for (const { config: fn, entry } of handlers.filter((one) => !one.config.image)) {
      fn.package = { ...fn.package, artifact: artifactOf(name) };
      if (prefix && entry && fn.handler && !fn.entrypoint)
        fn.handler = posix.join(prefix, fn.handler);
      // Also for `deploy function`, which would otherwise take the deployed layer off the function.
      if (shared === undefined) continue;
      const Ref = serverless.getProvider('aws').naming.getLambdaLayerLogicalId(shared);
      fn.layers = [...(fn.layers ?? service.provider.layers ?? []), { Ref }];
    }
  }
  for (const name of [
    ...ownLayers.map((one) => one.name),
    ...(layer === undefined ? [] : [layer]),
  ]) {
    const given = service.layers?.[name];
    const own = { ...given, package: { ...given?.package, artifact: artifactOf(name) } };
    service.layers = { ...service.layers, [name]: own };
  }
}
