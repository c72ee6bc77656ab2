import type { Chunk } from 'webpack';

// The parts of Rspack's graph that differ from webpack's. They are spelled out so that nothing
// here needs Rspack installed.

export interface RspackDependency {
  request?: string | undefined;
  type: string;
}

export interface RspackBlock {
  dependencies: RspackDependency[];
  blocks: RspackBlock[];
}

export interface RspackModule extends RspackBlock {
  type: string;
  /** The modules that were concatenated into this module. Other modules lack the field. */
  modules?: RspackModule[];
  identifier(): string;
  nameForCondition(): string | undefined;
  originalSource(): { source(): string | Buffer } | null;
}

export interface RspackConnection {
  dependency: RspackDependency;
  originModule: RspackModule | null;
  /** Rspack 1 lacks this method. */
  getActiveState?(runtime: undefined): boolean | symbol;
}

export interface RspackGroup {
  chunks: Chunk[];
  getParents(): RspackGroup[];
}

export interface RspackCompilation {
  compiler: object;
  modules: Iterable<RspackModule>;
  entrypoints: ReadonlyMap<string, RspackGroup>;
  chunkGraph: {
    getChunkModules(chunk: Chunk): RspackModule[];
    getBlockChunkGroup(block: RspackBlock): RspackGroup | null;
  };
  moduleGraph: {
    getIncomingConnections(module: RspackModule): RspackConnection[];
    getIssuer(module: RspackModule): RspackModule | null;
  };
  getAsset(name: string): { source: { source(): string | Buffer } } | undefined;
}

export function isRspack(compiler: object): boolean {
  return 'rspack' in compiler;
}

export function isRspackCompilation(compilation: {
  compiler: object;
}): compilation is RspackCompilation {
  return isRspack(compilation.compiler);
}
