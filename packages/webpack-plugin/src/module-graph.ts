import type { Module } from 'webpack';

/** A module of webpack or Rspack, or a part of a module that loads on demand. */
interface Block {
  dependencies: object[];
  blocks: Block[];
}

/** The requests in a module that the bundler has put in its graph. */
export function requestsIn({ dependencies, blocks }: Block): unknown[] {
  const requests = dependencies.map((dependency) => Reflect.get(dependency, 'request'));
  return [...requests, ...blocks.flatMap(requestsIn)];
}

/** The modules that were concatenated into `module`. webpack exports no class to test for that. */
export function innerModulesOf(module: Module & { modules?: Module[] }): Module[] {
  return Array.isArray(module.modules) ? module.modules : [];
}

/** The absolute path of the file that a module was built from, if there is such a file. */
export function sourceFileOf(module: Module | null): string | undefined {
  return module?.nameForCondition() ?? undefined;
}

/** A module's code as the loaders left it. */
export function codeOf(module: { originalSource(): { source(): string | Buffer } | null }): string {
  return String(module.originalSource()?.source() ?? '');
}
