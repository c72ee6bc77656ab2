import { readRealFolder } from '../../../project/disk.ts';
import type { Project } from '../../../project/project.ts';

/** The project that an artifact was made of, as far as a run is compared with it. */
export interface Origin extends Pick<Project, 'dir' | 'root' | 'modulesDir' | 'manifest'> {
  repository: Pick<Project['repository'], 'installed'>;
  /**
   * The folders that the top of the artifact may stand for, starting with `dir`. Under a
   * bundler the code lay in the bundler's folder, while its working folder was the project's.
   */
  codeDirs: string[];
}

/** `outputDir` is the folder in which the artifact's code was built. */
export function originOf(project: Project, outputDir: string): Origin {
  const { dir, root, modulesDir, manifest, repository } = project;
  const codeDirs = [...new Set([dir, readRealFolder(outputDir)])];
  return { dir, root, modulesDir, manifest, repository, codeDirs };
}
