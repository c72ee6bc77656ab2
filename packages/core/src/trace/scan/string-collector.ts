import { firstSegments, packageNameOf } from '../../npm/specifier.ts';
import type { ScriptScan } from './script-scan.ts';

/** Picks out the strings of one script that may lead to files. */
export interface StringCollector {
  add(text: string): void;
  result(): Pick<ScriptScan, 'strings' | 'extensions'>;
}

const MAX_STRING_LENGTH = 200;
const SELDOM_READ_EXTENSION = /\.(?:d\.[cm]?ts|[cm]?ts|md|map)$/;
/** A relative path, or a path into node_modules. */
const FILE_PATH = /^\.\.?\/.|node_modules\/./;

/** `packageNames` are the packages that the script's strings may stand for. */
export function createStringCollector(packageNames: ReadonlySet<string>): StringCollector {
  const strings = new Set<string>();
  const extensions = new Set<string>();
  return {
    add(text) {
      if (text.length > MAX_STRING_LENGTH) return;
      const extension = SELDOM_READ_EXTENSION.exec(text)?.[0];
      if (extension) extensions.add(extension);
      if (FILE_PATH.test(text) || isPackageRequest(text, packageNames)) strings.add(text);
    },
    result: () => ({ strings: [...strings], extensions: [...extensions] }),
  };
}

function isPackageRequest(text: string, packageNames: ReadonlySet<string>): boolean {
  return (
    packageNames.has(firstSegments(text)) &&
    packageNameOf(text) !== undefined &&
    !text.endsWith('/')
  );
}
