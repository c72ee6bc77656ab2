import { visitorKeys } from 'oxc-parser';
import { createWalker } from './walker.ts';

/** Walks oxc-parser's trees. This is kept out of walker.ts, which must not load the parser. */
export const walk = createWalker(({ type }) => visitorKeys[type] ?? []);
