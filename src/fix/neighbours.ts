import { UsageError } from '../errors.ts';
import { FileFinder } from '../files/find.ts';
import { repositoryAround } from '../git/repository.ts';
import type { Project } from '../project/project.ts';
import type { Plan } from '../run/plan.ts';

/**
 * The run's projects and all others in the repository. Only building a project's Program shows whether it imports a
 * file, since a relative path or a linked package can lead anywhere.
 */
export async function neighboursOf(cwd: string, plan: Plan, notify: (notice: string) => void): Promise<Project[]> {
  const top = repositoryAround(cwd) ?? cwd;
  // A folder that is not linted must still compile.
  const finder = new FileFinder(top, plan.folders, { ignores: () => Promise.resolve(false) });
  const projects = new Set(plan.jobs.map(({ project }) => project));
  for (const folder of await finder.foldersIn(top)) {
    try {
      for (const project of plan.projects.projectsIn(folder)) projects.add(project);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      notify(`Fixes were not checked against one project. ${error.message}`);
    }
  }
  return [...projects];
}
