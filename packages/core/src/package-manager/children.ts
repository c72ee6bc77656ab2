import type { ChildProcess } from 'node:child_process';

type Child = Pick<ChildProcess, 'pid'> & {
  kill(): unknown;
  once(event: 'exit' | 'error', listener: () => void): unknown;
};

/** A signal comes to the process as a whole, so this state is global. */
const running = new Map<Child, Promise<void>>();

export function track(child: Child): void {
  if (child.pid === undefined) return;
  const ended = new Promise<void>((resolve) => child.once('exit', resolve));
  running.set(child, ended);
  void ended.then(() => running.delete(child));
}

/** Ends the programs that we started, so that none writes to a folder while it is being removed. */
export async function stopChildren(): Promise<void> {
  for (const child of running.keys()) child.kill();
  await Promise.all(running.values());
}
