import type { FileReason, Reason } from '@package-splitter/core/report';

/**
 * Why a file ships, in plain words.
 *
 * Its source is shipped in the page, so it must use nothing from outside itself.
 */
export function explainFile({ reason, from = 'another file', request }: FileReason): string {
  const quoted = request === undefined ? '' : ` ("${request}")`;
  const words: Record<FileReason['reason'], string> = {
    bundle: 'The bundler emitted it, or it is the project’s own.',
    generated: 'Package Splitter generated it.',
    include: 'The include option names it.',
    added: 'A script or a hook added it.',
    package: 'Its package ships whole.',
    import: `It is imported by ${from}${quoted}.`,
    pattern: `It matches a path that ${from} computes${quoted}.`,
    asset: `It is read as an asset by ${from}${quoted}.`,
    string: `A string in ${from} names it${quoted}.`,
    native: `It is native code that ${from} may load${quoted}.`,
    manifest: `Node reads this manifest to load ${from}, or what that imports.`,
    uncertain: `It is kept to be safe: not all that ${from} loads can be worked out${quoted}.`,
    option: `An option keeps it${quoted}.`,
  };
  return words[reason];
}

/**
 * Why an artifact has the direct dependency `name`, in plain words.
 *
 * Its source is shipped in the page, so it must use nothing from outside itself.
 */
export function explainDependency(reason: Reason, name: string): string {
  switch (reason.type) {
    case 'import':
      return `${reason.importer ?? 'The bundle'} imports "${reason.request}".`;
    case 'peer':
      return `${name} is a peer dependency of ${reason.of}.`;
    case 'embedded':
      return `The embedded package ${reason.of} needs ${name}.`;
    case 'forceInclude':
      return `The forceInclude option names ${name}.`;
    case 'manifest':
      return `The generated manifest names ${name}.`;
    case 'dependency':
      return `The package declares ${name}.`;
    case 'devDependency':
      return `${name} is kept as a development dependency.`;
  }
}
