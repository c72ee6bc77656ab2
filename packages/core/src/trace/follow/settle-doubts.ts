import { packageOfPath } from '../../files/packages-in-tree.ts';
import { findPluginDoubts, mayBeLoaded, mayBeStarted } from './hosts.ts';
import { keepRequest } from './keep-request.ts';
import { settleLoad } from './settle-load.ts';
import { settlePath } from './settle-path.ts';
import type { Doubt, TraceState } from './trace-state.ts';

/**
 * Creates a function that keeps whatever the doubts so far may lead to. A doubt stays open while a
 * script that is followed later could make it lead to more.
 */
export function createDoubtSettler(state: TraceState): () => Promise<void> {
  const settledKeys = new Set<string>();
  return async () => {
    for (const doubt of [...state.doubts, ...findPluginDoubts(state)]) {
      const key = keyOf(state, doubt);
      if (settledKeys.has(key) || (doubt.type === 'name' && !mayBeLoaded(state, doubt))) continue;
      settledKeys.add(key);
      await settle(state, doubt);
    }
  };
}

/** Doubts with the same key lead to the same files. */
function keyOf(state: TraceState, doubt: Doubt): string {
  const dir = packageOfPath(doubt.scriptPath);
  if ('ending' in doubt) return `${doubt.type} ${dir} ${doubt.ending}`;
  if (doubt.type === 'name') return `name ${dir} ${doubt.name}`;
  const dependsOnScript = doubt.isHeld || doubt.type === 'file';
  const place = dependsOnScript ? doubt.scriptPath : dir;
  return `${doubt.type} ${place} ${doubt.isHeld} ${mayBeStarted(state, dir)}`;
}

async function settle(state: TraceState, doubt: Doubt): Promise<void> {
  if ('ending' in doubt) await settleLoad(state, doubt);
  else if (doubt.type !== 'name') await settlePath(state, doubt);
  else keepRequest(state, doubt.scriptPath, { request: doubt.name, why: doubt.why });
}
