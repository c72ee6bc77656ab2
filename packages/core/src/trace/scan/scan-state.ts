import type { Node } from 'oxc-parser';
import { lazy } from '../../control/memoize.ts';
import { findBindings, type Bindings } from './bindings.ts';
import { createEvaluator, type Evaluate } from './evaluate.ts';
import { walk } from './oxc-walker.ts';
import { mayBuildPaths } from './path-hints.ts';
import { normalizePattern } from './patterns.ts';
import { createRequireFinder, type RequireFinder } from './requires.ts';
import {
  createPositionFinder,
  type Load,
  type PathUse,
  type Position,
  type ScriptOwner,
} from './script-scan.ts';
import { createStringCollector, type StringCollector } from './string-collector.ts';

/** What is known about one script while its syntax tree is walked. */
export interface ScanState {
  code: string;
  isApp: boolean;
  /** When this is false, the walk skips the search for paths. */
  mayBuildPaths: boolean;
  mayTestEnvironment: boolean;
  /** Finding the variables takes a walk of its own, so that is put off until one is needed. */
  getBindings: () => Bindings;
  requires: RequireFinder;
  evaluate: Evaluate;
  positionOf: (offset: number) => Position;

  /** The arguments of loads and of `createRequire`, which must not count as paths or strings. */
  handledArguments: Set<Node>;
  /** The paths that have been dealt with as a whole, so that their parts need not be. */
  handledPaths: Set<Node>;
  loads: Load[];
  /** The surest use of each kind that each path has. */
  paths: Map<string, PathUse>;
  commands: Set<string>;
  strings: StringCollector;
}

export function createScanState(program: Node, code: string, owner: ScriptOwner): ScanState {
  const getBindings = lazy(() => findBindings(program, walk));
  return {
    code,
    isApp: owner.isApp,
    mayBuildPaths: mayBuildPaths(code, owner),
    mayTestEnvironment: /NODE_ENV|\.get\(["']env["']\)/.test(code),
    getBindings,
    requires: createRequireFinder(code, getBindings),
    evaluate: createEvaluator(getBindings),
    positionOf: createPositionFinder(code),
    handledArguments: new Set(),
    handledPaths: new Set(),
    loads: [],
    paths: new Map(),
    commands: new Set(),
    strings: createStringCollector(owner.all),
  };
}

/** Records a use of a path at `node`, unless the script has as sure a one already. */
export function addPath(state: ScanState, node: Node, path: Omit<PathUse, keyof Position>): void {
  const pattern = normalizePattern(path.pattern);
  const key = `${path.use} ${pattern}`;
  const earlier = state.paths.get(key);
  const surest =
    earlier && earlier.certainty >= path.certainty
      ? earlier
      : { ...path, pattern, ...state.positionOf(node.start) };
  if (earlier && !(earlier.isHeld && path.isHeld)) delete surest.isHeld;
  state.paths.set(key, surest);
}
