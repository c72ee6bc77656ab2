// An anchor is the script's own folder or file, or the working folder. A pattern is anchored if it
// starts with one.
import type { Node } from 'oxc-parser';
import { nameOf } from './nodes.ts';
import { CWD, HERE, OWN_NAME } from './script-scan.ts';

/** The pattern of the script's own path. */
export const THIS_FILE = `${HERE}/${OWN_NAME}`;

export function isAnchored(pattern: string): boolean {
  return pattern.startsWith(HERE) || pattern.startsWith(CWD);
}

/** Whether a pattern is an anchored path, or a text such as a command that has one as a word. */
export function holdsAnchor(pattern: string): boolean {
  return pattern.includes(HERE) || pattern.includes(CWD);
}

/** The anchor that an expression such as `__dirname` or `import.meta.url` stands for. */
export function anchorOf(node: Node): string | undefined {
  if (node.type === 'Identifier') {
    if (node.name === '__dirname') return HERE;
    return node.name === '__filename' ? THIS_FILE : undefined;
  }
  if (node.type !== 'MemberExpression') return undefined;
  const describesModule = node.object.type === 'MetaProperty' || nameOf(node.object) === 'module';
  if (!describesModule) return undefined;
  switch (nameOf(node)) {
    case 'url':
    case 'filename':
      return THIS_FILE;
    case 'dirname':
    case 'path':
      return HERE;
    default:
      return undefined;
  }
}
