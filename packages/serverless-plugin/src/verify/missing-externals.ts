// Without `includeModules`, the packages that webpack leaves external ship only if something else
// supplies them: a pattern, another plugin, a layer or the runtime.
import { hasFolder, type ZipContents } from '../lambda/zip-contents.ts';

/** The last runtime with version 2 of the AWS SDK. Later ones have version 3 in its place. */
const LAST_NODE_WITH_OLD_SDK = 16;

/** Those of `names` that a function finds nowhere. `layers` are all of its layers. */
export function findMissingPackages(
  names: string[],
  { zip, layers, nodeMajor }: { zip: ZipContents; layers: ZipContents[]; nodeMajor: number },
): string[] {
  const layerFolders = ['nodejs/node_modules', `nodejs/node${nodeMajor}/node_modules`];
  const isInLayer = (name: string): boolean =>
    layers.some((layer) => layerFolders.some((folder) => hasFolder(layer, `${folder}/${name}`)));
  const isInRuntime = (name: string): boolean =>
    nodeMajor <= LAST_NODE_WITH_OLD_SDK ? name === 'aws-sdk' : name.startsWith('@aws-sdk/');
  return names.filter(
    (name) => !isInRuntime(name) && !hasFolder(zip, `node_modules/${name}`) && !isInLayer(name),
  );
}
