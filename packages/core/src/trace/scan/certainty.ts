import type { Node } from 'oxc-parser';
import { nameOf } from './nodes.ts';
import { CERTAINTY } from './script-scan.ts';

/** The types of the nodes whose children may never run: functions, branches, loops and fields. */
const MAY_NOT_RUN =
  /Function|^(?:If|Conditional|Logical|Switch|Catch|For|While|PropertyDefinition)/;

/** How surely `node` runs, and has to succeed, when its script is loaded. */
export function certaintyOf(node: Node, ancestors: Node[]): number {
  // As in `import('a').catch(…)`.
  const hasCatchMethod = nameOf(ancestors.at(-1)) === 'catch';
  if (hasCatchMethod || isInTryBlock(node, ancestors)) return CERTAINTY.guarded;
  const mayNotRun = ancestors.some(({ type }) => MAY_NOT_RUN.test(type));
  return mayNotRun ? CERTAINTY.deferred : CERTAINTY.always;
}

function isInTryBlock(node: Node, ancestors: Node[]): boolean {
  return ancestors.some((ancestor, index) => {
    const child = ancestors[index + 1] ?? node;
    return ancestor.type === 'TryStatement' && ancestor.block === child;
  });
}
