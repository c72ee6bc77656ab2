import { visitorKeys } from 'oxc-parser';
import { createWalker } from './nodes.ts';

/** For oxc-parser's own trees. It is apart from `nodes.ts`, which must not load the parser. */
export const walk = createWalker(({ type }) => visitorKeys[type] ?? []);
