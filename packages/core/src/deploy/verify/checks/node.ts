// Checks an artifact against the Node that will run it.
import { manifestAt, packageOfPath } from '../../../files/packages-in-tree.ts';
import type { Platform } from '../../../npm/platform.ts';
import type { TraceOptions } from '../../../options/options.ts';
import { isAllowedMissing } from '../../../trace/judge-misses.ts';
import { installedNameOf } from '../../../trace/option-key.ts';
import { CERTAINTY } from '../../../trace/scan/script-scan.ts';
import type { Fault } from '../fault.ts';
import { findAddonFault, readAddons } from '../node/addons.ts';
import { findEngineFault } from '../node/engines.ts';
import { findModuleFormatFaults } from '../node/module-formats.ts';
import type { Runtime } from '../node/runtime.ts';
import { withoutAcceptedSteps, type LoadWalk, type Step } from '../walk-loads.ts';

/** A request for an addon, or for one of the packages that find an addon for their caller. */
const ADDON_REQUEST = /\.node$|^(?:bindings|node-gyp-build|(?:@mapbox\/)?node-pre-gyp)$/;

export function findNodeFaults(
  walk: LoadWalk,
  runtime: Runtime,
  target: Platform,
  options: TraceOptions,
): Fault[] {
  const { tree } = walk;
  const steps = withoutAcceptedSteps(walk, options);
  const certainties = findPackageCertainties(walk.steps);
  const isAccepted = (dir: string): boolean =>
    dir !== '' && isAllowedMissing(options, tree, 'package.json', installedNameOf(dir));

  const engineFaults = [...certainties].flatMap(([dir, certainty]) => {
    if (certainty === CERTAINTY.guarded || isAccepted(dir)) return [];
    const manifest = manifestAt(tree, dir || '.') ?? {};
    const label = dir === '' ? 'package.json' : `${manifest.name}@${manifest.version}`;
    return findEngineFault(label, manifest, runtime, certainty === CERTAINTY.always) ?? [];
  });
  const addonFaults = [...readAddons(tree, target)].flatMap(([dir, addons]) => {
    if (isAccepted(dir)) return [];
    // A package that no plain load reaches may be a driver that another finds by its name.
    const isNeeded = certainties.get(dir) !== CERTAINTY.guarded && !triesItsAddon(walk.steps, dir);
    return findAddonFault(addons, runtime, isNeeded) ?? [];
  });
  return [...findModuleFormatFaults(walk, steps, runtime), ...engineFaults, ...addonFaults];
}

/** How surely each package is loaded, by its folder. The app's own folder is `''`. */
function findPackageCertainties(steps: Step[]): Map<string, number> {
  // No step leads to a bundle, which may be compiled for an older Node than the project asks for.
  const certainties = new Map<string, number>([['', CERTAINTY.deferred]]);
  for (const { target, certainty } of steps) {
    if (target === undefined) continue;
    const dir = packageOfPath(target);
    certainties.set(dir, Math.max(certainty, certainties.get(dir) ?? CERTAINTY.guarded));
  }
  return certainties;
}

/** Whether the package loads its addon only in a `try`, as one with a slower fallback does. */
function triesItsAddon(steps: Step[], packageDir: string): boolean {
  const addonSteps = steps.filter(
    ({ from = '', request, target = request }) =>
      (ADDON_REQUEST.test(request) || target.endsWith('.node')) &&
      packageOfPath(from) === packageDir,
  );
  return (
    addonSteps.length > 0 && addonSteps.every(({ certainty }) => certainty === CERTAINTY.guarded)
  );
}
