import { join, posix } from 'node:path';
import picomatch from 'picomatch';
import { findFiles, isSecretFile, type FileTree } from '@package-splitter/core';

interface Rule {
  glob: string;
  adds: boolean;
  matches(path: string): boolean;
  /** It takes in all of node_modules. */
  blanket: boolean;
}

/** `package.patterns`: of those that match a path, the last decides. */
export interface Patterns {
  /** The files that they add from `dir`, by their path from it. */
  find(dir: string, ignore: string[]): FileTree;
  /** Whether they take this file out of what the code needs. */
  drops(path: string): boolean;
  /** The packages that they take out whole. */
  packages: string[];
}

/**
 * The framework starts from every file, so services begin with `!**` or `!node_modules/**` to be rid
 * of those. We start from what the code needs, which such patterns do not mean to remove.
 */
export function parsePatterns(patterns: string[]): Patterns {
  const rules = patterns.map(parseRule);
  const specific = rules.filter(({ blanket }) => !blanket);
  const last = (list: Rule[], path: string) => list.findLast((rule) => rule.matches(path));
  return {
    find(dir, ignore) {
      const paths = rules
        .filter(({ adds }) => adds)
        .flatMap(({ glob, blanket }) => {
          const modules = glob.includes('node_modules') && !blanket ? [] : ['**/node_modules/**'];
          const namesSecret = /\.env|\.npmrc|\.yarnrc/.test(posix.basename(glob));
          return findFiles(glob, {
            cwd: dir,
            dot: true,
            ignore: ['**/.git/**', ...modules, ...ignore],
          }).filter((path) => namesSecret || !isSecretFile(path));
        });
      return new Map(
        paths
          .filter((path) => last(rules, path)?.adds)
          // As in the framework, a file from above the service lands at the top of the zip.
          .map((path) => [path.replace(/^(?:\.\.\/)+/, ''), { source: join(dir, path) }]),
      );
    },
    drops: (path) =>
      (path.startsWith('node_modules/') || path.endsWith('.map')) &&
      last(specific, path)?.adds === false,
    packages: specific.flatMap(({ glob, adds }, index) => {
      const name = /^(?:\*\*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)(?:\/\*\*(?:\/\*)?)?$/.exec(
        glob,
      )?.[1];
      const restored = specific
        .slice(index)
        .some((rule) => rule.adds && rule.glob.includes(`node_modules/${name}/`));
      if (adds || name === undefined || restored) return [];
      return /^@[^/]+$/.test(name) ? `${name}/*` : name;
    }),
  };
}

function parseRule(pattern: string): Rule {
  const adds = !pattern.startsWith('!');
  const glob = posix.normalize(pattern.slice(adds ? 0 : 1)).replace(/\/$/, '');
  const matches = picomatch([glob, `${glob}/**`], { dot: true });
  return { glob, adds, matches, blanket: matches('node_modules/-/-') };
}
