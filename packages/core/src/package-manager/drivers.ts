import type { Manager } from '../lockfile/lockfile.ts';
import { bun } from './bun.ts';
import type { Driver } from './driver.ts';
import { npm } from './npm.ts';
import { pnpm } from './pnpm.ts';
import { yarnBerry } from './yarn-berry.ts';
import { yarnClassic } from './yarn-classic.ts';

/** The driver of each package manager. */
export const drivers: Record<Manager, Driver> = {
  npm,
  'yarn-classic': yarnClassic,
  'yarn-berry': yarnBerry,
  pnpm,
  bun,
};
