// Finds the packages whose addons were compiled for another Node than the artifact's.
import { groupBy } from '../../../control/memoize.ts';
import {
  isKnownMajor,
  nodeMajorOf,
  readAddonAbi,
  type AddonAbi,
} from '../../../files/addon-abi.ts';
import { readBinaryPlatform } from '../../../files/binary-header.ts';
import { packageOfPath } from '../../../files/packages-in-tree.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import { runsOn, type Platform } from '../../../npm/platform.ts';
import { COMPILED_AT_INSTALL } from '../checks/native-code.ts';
import type { Fault } from '../fault.ts';
import { nameOfRuntime, type Runtime } from './runtime.ts';

export interface Addon {
  path: string;
  abi: AddonAbi;
}

/** The addons that each package would choose from on `target`, by the package's folder. */
export function readAddons(tree: FileTree, target: Platform): Map<string, Addon[]> {
  const addons = [...tree].flatMap(([path, file]) => {
    if (!path.endsWith('.node') || 'link' in file) return [];
    const platform = readBinaryPlatform(file);
    return platform && runsOn(platform, target) ? { path, abi: readAddonAbi(file) } : [];
  });
  const addonsByDir = groupBy(addons, ({ path }) => packageOfPath(path));
  return new Map([...addonsByDir].map(([dir, all]) => [dir, preferCompiled(all)]));
}

/** `isNeeded` says that the package cannot do without its addon, nor the artifact without it. */
export function findAddonFault(
  addons: Addon[],
  runtime: Runtime,
  isNeeded: boolean,
): Fault | undefined {
  const [first] = addons;
  if (!first || addons.some(({ abi }) => fits(abi, runtime))) return undefined;
  const subject = `addon ${first.path}`;
  const compiledFor = `${first.path} is compiled for ${describeAbis(addons)}`;
  if (runtime.major === undefined) {
    const fix = 'Say which Node will run it, with node.version or --node.';
    return { subject, problem: `${compiledFor} alone`, fix, isSure: false };
  }
  return {
    subject,
    problem: `${compiledFor}, and would get ${nameOfRuntime(runtime)}`,
    fix: `Install the project and build it with Node ${runtime.major}.`,
    isSure: isNeeded && addons.every(({ abi }) => abi !== 'unknown'),
  };
}

/** Loaders try what was compiled at install time before any prebuilt addon. */
function preferCompiled(addons: Addon[]): Addon[] {
  const compiled = addons.filter(({ path }) => COMPILED_AT_INSTALL.test(path));
  // A package with several may have one that is only for its tests, and that fits any Node.
  const tied = compiled.filter(({ abi }) => abi !== 'any');
  return [tied, compiled].find((choice) => choice.length > 0) ?? addons;
}

function fits(abi: AddonAbi, { major, isLambda }: Runtime): boolean {
  if (abi === 'any') return true;
  // With no word on the Node, it is taken to be the one that builds. Lambda's is chosen elsewhere.
  if (major === undefined) return !isLambda;
  // An addon that does not tell was most likely compiled for the Node that installed it.
  const majorOfAddon = nodeMajorOf(abi === 'unknown' ? Number(process.versions.modules) : abi);
  return majorOfAddon === undefined ? !isKnownMajor(major) : majorOfAddon === major;
}

function describeAbis(addons: Addon[]): string {
  const names = addons.map(({ abi }) => {
    if (typeof abi !== 'number') return 'one version of Node';
    const major = nodeMajorOf(abi);
    return major === undefined ? `ABI ${abi}` : `Node ${major}`;
  });
  return [...new Set(names)].join(' or ');
}
