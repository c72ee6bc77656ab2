import type { Node } from 'oxc-parser';
import { lazy } from '../../control/memoize.ts';
import { findConstants, type Constants } from './constants.ts';
import { findCreateRequireAliases } from './create-require.ts';
import { createEvaluator, type Evaluate } from './evaluate.ts';
import { walk } from './oxc-walker.ts';
import {
  mayUseOwnLocation,
  createPositionFinder,
  type Load,
  type Position,
} from './script-scan.ts';
import { createStringCollector, type StringCollector } from './string-collector.ts';

/** What is known about one script while its syntax tree is walked. */
export interface ScanState {
  code: string;
  /** When this is false, the walk skips the search for paths and for `createRequire`. */
  mayUseOwnLocation: boolean;
  createRequireAliases: ReadonlySet<string>;
  /** Finding the constants takes a walk of its own, so that is put off until one is needed. */
  getConstants: () => Constants;
  evaluate: Evaluate;
  positionOf: (offset: number) => Position;

  /** The arguments of loads and of `createRequire`, which must not count as paths or strings. */
  handledArguments: Set<Node>;
  loads: Load[];
  paths: Set<string>;
  strings: StringCollector;
}

export function createScanState(
  program: Node,
  code: string,
  packageNames: ReadonlySet<string>,
): ScanState {
  const getConstants = lazy(() => findConstants(program, walk));
  const usesLocation = mayUseOwnLocation(code);
  return {
    code,
    mayUseOwnLocation: usesLocation,
    createRequireAliases: usesLocation ? findCreateRequireAliases(code) : new Set(),
    getConstants,
    evaluate: createEvaluator(getConstants),
    positionOf: createPositionFinder(code),
    handledArguments: new Set(),
    loads: [],
    paths: new Set(),
    strings: createStringCollector(packageNames),
  };
}

/** Whether `identifier` names a constant whose initial value is the node `initialValue`. */
export function isConstantFor(state: ScanState, identifier: Node, initialValue: Node): boolean {
  return (
    identifier.type === 'Identifier' && state.getConstants().get(identifier.name) === initialValue
  );
}
