import type { NewExpression } from 'oxc-parser';
import type { Evaluate } from './evaluate.ts';
import { isLiteral, nameOf } from './nodes.ts';

const ABSOLUTE_URL_OR_PATH = /^(?:\w+:|\/)/;

/** The worker's file as a relative request, if the code spells out a relative URL. */
export function workerPathOf(node: NewExpression, evaluate: Evaluate): string | undefined {
  const argument = workerUrlOf(node)?.arguments[0];
  if (!argument || !isLiteral(argument)) return undefined;
  const [path] = evaluate(argument);
  if (!path || ABSOLUTE_URL_OR_PATH.test(path)) return undefined;
  return path.startsWith('.') ? path : `./${path}`;
}

/** The `new URL(…)` in `new Worker(new URL(…))`. */
export function workerUrlOf({
  callee,
  arguments: [url],
}: NewExpression): NewExpression | undefined {
  const isUrl = url?.type === 'NewExpression' && nameOf(url.callee) === 'URL';
  return nameOf(callee) === 'Worker' && isUrl ? url : undefined;
}
