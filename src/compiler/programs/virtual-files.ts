import fs from 'node:fs';
import path from 'node:path';
import { attempt } from '../../base/errors.ts';
import type { Overlay } from '../../base/files/overlay.ts';
import { isInNodeModules } from '../../base/files/paths.ts';
import { readContent } from '../../base/files/read.ts';
import { memoized } from '../../base/memoized.ts';
import { isComponent, registrationOf, type Languages } from '../../syntax/embedded/language.ts';
import {
  componentDeclaredBy,
  declarationNameOf,
  declarationOf,
  sourceOf,
  virtualNameOf,
} from '../../syntax/embedded/virtual-names.ts';
import type { Compiled, Project } from '../projects/project.ts';
import type { ProjectState } from './checker.ts';
import type { FileSystem } from './file-system.ts';
import type { CodeRequest, VirtualCodeCache, VirtualFile } from './virtual-code-cache.ts';

/**
 * Lays the virtual code of components over a project's files. The checker asks for what its imports lead to, so any
 * component has types, wherever it lies, and none is generated in vain.
 */
export class VirtualFiles {
  readonly fileSystem: FileSystem;
  readonly #cache: VirtualCodeCache;
  readonly #state: ProjectState;
  readonly #languages: Languages;
  readonly #texts = new Map<string, string | undefined>();
  readonly #files = new Map<string, VirtualFile | undefined>();
  #options: Compiled['options'] | undefined;

  constructor(state: ProjectState, languages: Languages, cache: VirtualCodeCache) {
    this.#state = state;
    this.#languages = languages;
    this.#cache = cache;
    const below = state.fileSystem;
    this.fileSystem = {
      ...below,
      presence: (file) => (this.#virtualText(file) === undefined ? below?.presence?.(file) : 'file'),
      content: (file) => this.#virtualText(file) ?? below?.content?.(file),
      target: (file) => (this.#virtualText(file) === undefined ? below?.target?.(file) : this.#realPathOf(file)),
    };
  }

  /** The tsconfigs, and the virtual code of the components that they list or that are not saved. */
  async texts(): Promise<Overlay> {
    const { project, overlay } = this.#state;
    const listed = new Set(project.withReferences().flatMap(({ roots }) => roots.filter(isComponent)));
    await this.#cache.fill(
      project.file,
      [...listed].flatMap((component) => this.#requestFor(component) ?? []),
    );
    const texts = project.tsconfigTexts(this.#compiled);
    for (const component of [...project.roots, ...overlay.keys()].filter(isComponent)) {
      const file = this.#fileOf(component);
      if (file) texts.set(virtualNameOf(component, file.language), file.text);
      // The checker would ask for it, but each callback is a round trip for which the whole Program waits.
      const name = declarationNameOf(component);
      const declaration = this.#declarationOf(component, name);
      if (declaration !== undefined) texts.set(name, declaration);
    }
    return texts;
  }

  readonly #compiled = ({ roots, source }: Project): Compiled => {
    const files = roots.flatMap((file) => {
      if (!isComponent(file)) return file;
      const language = this.#fileOf(file)?.language;
      return language ? virtualNameOf(file, language) : [];
    });
    const hasJavaScript = roots.some((file) => isComponent(file) && this.#fileOf(file)?.language.startsWith('js'));
    const options = { ...source.options, allowArbitraryExtensions: true, ...(hasJavaScript && { allowJs: true }) };
    return { files, options };
  };

  #virtualText(given: string): string | undefined {
    const declared = componentDeclaredBy(given);
    if (declared) return this.#declarationOf(path.resolve(declared), given);
    const component = sourceOf(given);
    const file = component === given ? undefined : this.#fileOf(path.resolve(component));
    return file && virtualNameOf(component, file.language) === given ? file.text : undefined;
  }

  #declarationOf(component: string, name: string): string | undefined {
    // A package may ship declarations beside its components.
    if ([name, `${component}.d.ts`].some((own) => this.#read(path.resolve(own)) !== undefined)) return undefined;
    const language = this.#fileOf(component)?.language;
    // JavaScript that the checker would not load must stay unresolved, since its exports would silently be `any`.
    if (!language || (language.startsWith('js') && !this.#loadsJavaScript(component))) return undefined;
    return declarationOf(component, language);
  }

  #loadsJavaScript(component: string): boolean {
    const options = (this.#options ??= this.#compiled(this.#state.project).options);
    return (options['allowJs'] ?? options['checkJs']) === true && !isInNodeModules(component);
  }

  /** A package is often reached through a link, and what is not on disk has no real path. */
  #realPathOf(file: string): string {
    const folder = path.dirname(file);
    const real = this.#state.fileSystem?.target?.(folder) ?? attempt(() => fs.realpathSync.native(folder));
    return path.join(real ?? folder, path.basename(file));
  }

  #fileOf(component: string): VirtualFile | undefined {
    return memoized(this.#files, component, () => {
      const request = this.#requestFor(component);
      return (request && this.#cache.get(request, this.#languages.get(path.extname(component))!)) ?? undefined;
    });
  }

  #requestFor(component: string): CodeRequest | undefined {
    const { extension, optionsKey } = registrationOf(component)!;
    const language = this.#languages.get(extension);
    const text = language && this.#read(component);
    if (!language || text === undefined) return undefined;
    const given = this.#state.project.source.embedded?.[optionsKey] ?? {};
    return { component, text, options: language.optionsFor(component, given, this.#read) };
  }

  readonly #read = (file: string): string | undefined =>
    memoized(this.#texts, file, () => {
      const unsaved = this.#state.overlay.get(file);
      if (unsaved !== undefined) return unsaved;
      const answer = this.#state.fileSystem?.content?.(file);
      if (answer !== undefined) return answer ?? undefined;
      const content = readContent(file);
      return content.kind === 'text' ? content.text : undefined;
    });
}
