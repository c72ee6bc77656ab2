import type { ChildProcess } from 'node:child_process';

type Child = Pick<ChildProcess, 'pid'> & {
  kill(): unknown;
  once(event: 'exit' | 'error', listener: () => void): unknown;
};

/**
 * The child processes that are running, each with a promise of its exit. This state is global
 * because a signal stops the whole process, with every build in it.
 */
const runningChildren = new Map<Child, Promise<void>>();

/** Remembers a child process until it exits, so that `stopChildren` can end it. */
export function trackChild(child: Child): void {
  const hasStarted = child.pid !== undefined;
  if (!hasStarted) return;
  const exit = new Promise<void>((resolve) => child.once('exit', resolve));
  runningChildren.set(child, exit);
  void exit.then(() => runningChildren.delete(child));
}

/** Ends the programs that we started, so that none writes to a folder that is being removed. */
export async function stopChildren(): Promise<void> {
  for (const child of runningChildren.keys()) child.kill();
  await Promise.all(runningChildren.values());
}
