import type { Manager } from '../model/lockfile.ts';
import type { Driver } from './driver.ts';
import { npm } from './npm.ts';
import { yarnClassic } from './yarn-classic.ts';

export const drivers: Record<Manager, Driver> = { npm, 'yarn-classic': yarnClassic };
