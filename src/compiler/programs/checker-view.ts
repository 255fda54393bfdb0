import path from 'node:path';
import { statOf } from '../../base/files/folders.ts';
import { foldersUpFrom } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import { EMBEDDED_LANGUAGES, isComponent } from '../../syntax/embedded/language.ts';
import type { Project } from '../projects/project.ts';
import type { ProjectState } from './checker.ts';

const verdicts = new WeakMap<Project, boolean>();

/** The files that a Program is built from: the state's own, its tsconfigs, and the virtual code of components. */
export async function checkerViewOf(state: ProjectState): Promise<Pick<ProjectState, 'overlay' | 'fileSystem'>> {
  const { project, overlay, fileSystem } = state;
  if (!memoized(verdicts, project, mayHaveComponents)) {
    return { overlay: new Map([...overlay, ...project.tsconfigTexts()]), fileSystem };
  }
  const virtual = await (await import('./virtual-files.ts')).VirtualFiles.over(state);
  return { overlay: new Map([...overlay, ...virtual.texts()]), fileSystem: virtual.callbacks };
}

function mayHaveComponents(project: Project): boolean {
  const isInstalledIn = (folder: string): boolean =>
    EMBEDDED_LANGUAGES.some(({ runtime }) => statOf(path.join(folder, 'node_modules', runtime)));
  return (
    project.withReferences().some(({ roots }) => roots.some(isComponent)) ||
    foldersUpFrom(project.folder).some(isInstalledIn)
  );
}
