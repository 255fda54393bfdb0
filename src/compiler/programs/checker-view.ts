import { packageFoldersFor } from '../../base/files/packages.ts';
import { memoized } from '../../base/memoized.ts';
import { ask, installedFilesAround } from '../../base/pnp/installed-files.ts';
import { EMBEDDED_LANGUAGES, loadLanguages, type Registration } from '../../syntax/embedded/language.ts';
import type { Project } from '../projects/project.ts';
import type { ProjectState } from './checker.ts';
import type { FileSystem } from './file-system.ts';
import type { VirtualCodeCache } from './virtual-code-cache.ts';

/** The files that a Program is built from: the state's own, its tsconfigs, and the virtual code of components. */
export async function checkerViewOf(
  state: ProjectState,
  cache: VirtualCodeCache,
): Promise<Pick<ProjectState, 'overlay' | 'fileSystem'>> {
  const { project, overlay } = state;
  const installed = installedFilesAround(project.folder, state.fileSystem);
  const fileSystem = installed ?? state.fileSystem;
  const extensions = componentExtensionsOf(project, installed);
  if (extensions.length === 0) return { overlay: new Map([...overlay, ...project.tsconfigTexts()]), fileSystem };
  const { VirtualFiles } = await import('./virtual-files.ts');
  const virtual = new VirtualFiles({ ...state, fileSystem }, await loadLanguages(extensions), cache);
  return { overlay: new Map([...overlay, ...(await virtual.texts())]), fileSystem: virtual.fileSystem };
}

const extensionsByProject = new WeakMap<Project, string[]>();

/** Those of the embedded languages that a project has files of, or may import from a package. */
function componentExtensionsOf(project: Project, installed: FileSystem | undefined): string[] {
  const isUsed = ({ extension, runtime }: Registration): boolean =>
    project.withReferences().some(({ roots }) => roots.some((file) => file.endsWith(extension))) ||
    packageFoldersFor(runtime, project.folder).some((place) => ask('presence', place, installed));
  return memoized(extensionsByProject, project, () =>
    EMBEDDED_LANGUAGES.filter(isUsed).map(({ extension }) => extension),
  );
}
