// The core imports this file too, so it must not use the DOM.
import type { FileReason, Reason } from '@package-splitter/core/report';

/** Says in plain words why a file ships. */
export function explainFile({ reason, from = 'another file', request }: FileReason): string {
  const requestNote = request === undefined ? '' : ` ("${request}")`;
  const sentences: Record<FileReason['reason'], string> = {
    bundle: 'The bundler emitted it, or it is the project’s own.',
    generated: 'Package Splitter generated it.',
    include: 'The include option names it.',
    added: 'A script or a hook added it.',
    package: 'Its package ships whole.',
    import: `It is imported by ${from}${requestNote}.`,
    pattern: `It matches a path that ${from} computes${requestNote}.`,
    asset: `It is read as an asset by ${from}${requestNote}.`,
    string: `A string in ${from} names it${requestNote}.`,
    native: `It is native code that ${from} may load${requestNote}.`,
    manifest: `Node reads this manifest to load ${from}, or what that imports.`,
    uncertain: `It is kept to be safe: not all that ${from} loads can be worked out${requestNote}.`,
    option: `An option keeps it${requestNote}.`,
  };
  return sentences[reason];
}

/** Says in plain words why an artifact has the direct dependency `name`. */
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
