import fs from 'node:fs';
import path from 'node:path';
import { attempt } from '../../base/errors.ts';
import { isInNodeModules, withSlashes } from '../../base/files/paths.ts';
import { readContent } from '../../base/files/read.ts';
import { memoized } from '../../base/memoized.ts';
import { hashOf } from '../../base/text/hash.ts';
import { isComponent, loadLanguages, registrationOf, type Languages } from '../../syntax/embedded/language.ts';
import { withSourceMap } from '../../syntax/embedded/source-map.ts';
import {
  componentDeclaredBy,
  declarationNameOf,
  declarationOf,
  sourceOf,
  virtualNameOf,
} from '../../syntax/embedded/virtual-names.ts';
import type { ScriptLanguage } from '../../syntax/source-kinds.ts';
import type { Compiled, Project } from '../projects/project.ts';
import type { Callbacks } from '../protocol/checker-process.ts';
import { ASK_THE_DISK, type Reply } from '../protocol/replies.ts';
import type { Overlay } from '../protocol/snapshot.ts';
import type { ProjectState } from './checker.ts';

interface VirtualFile {
  language: ScriptLanguage;
  text: string;
}

/** Fixing goes back and forth between a few texts of a component. */
const VERSIONS_KEPT = 3;
/** By component, the newest first. They outlive a Program, since generating costs more than all else in building one. */
const generated = new Map<string, { key: string; file: VirtualFile | undefined }[]>();

/**
 * Lays the virtual code of components over a project's files. The checker asks for what its imports lead to, so any
 * component has types, wherever it lies, and none is generated in vain.
 */
export class VirtualFiles {
  readonly callbacks: Callbacks;
  readonly #state: ProjectState;
  readonly #languages: Languages;
  readonly #texts = new Map<string, string | undefined>();
  readonly #files = new Map<string, VirtualFile | undefined>();
  #options: Compiled['options'] | undefined;

  private constructor(state: ProjectState, languages: Languages) {
    this.#state = state;
    this.#languages = languages;
    this.callbacks = {
      ...state.fileSystem,
      fileExists: (file: string) =>
        this.#virtualText(file) === undefined ? this.#below('fileExists', file) : { kind: 'value', value: true },
      readFile: (file: string) => {
        const value = this.#virtualText(file);
        return value === undefined ? this.#below('readFile', file) : { kind: 'value', value };
      },
      realpath: (file: string) => this.#realPathOf(file),
    };
  }

  static async over(state: ProjectState): Promise<VirtualFiles> {
    return new VirtualFiles(state, await loadLanguages());
  }

  /** The tsconfigs, and the virtual code of the components that they list or that are not saved. */
  texts(): Overlay {
    const { project, overlay } = this.#state;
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
  #realPathOf(file: string): Reply {
    if (this.#virtualText(file) === undefined) return this.#below('realpath', file);
    const folder = path.dirname(file);
    const reply = this.#below('realpath', folder);
    const real = reply.kind === 'value' ? (reply.value as string) : attempt(() => fs.realpathSync.native(folder));
    return { kind: 'value', value: withSlashes(path.join(real ?? folder, path.basename(file))) };
  }

  #fileOf(component: string): VirtualFile | undefined {
    return memoized(this.#files, component, () => {
      const source = this.#read(component);
      if (source === undefined) return undefined;
      const { extension, optionsKey } = registrationOf(component)!;
      const language = this.#languages.get(extension)!;
      const options = language.optionsFor(
        component,
        this.#state.project.source.embedded?.[optionsKey] ?? {},
        this.#read,
      );
      const key = hashOf(JSON.stringify(options) + source);
      const versions = generated.get(component) ?? [];
      const known = versions.find((version) => version.key === key);
      if (known) return known.file;
      const code = language.generate(component, source, options);
      const file = code && {
        language: code.language,
        text: withSourceMap(code.text, code.segments, source).toWellFormed(),
      };
      generated.set(component, [{ key, file }, ...versions].slice(0, VERSIONS_KEPT));
      return file;
    });
  }

  readonly #read = (file: string): string | undefined =>
    memoized(this.#texts, file, () => {
      const unsaved = this.#state.overlay.get(file);
      if (unsaved !== undefined) return unsaved;
      const reply = this.#below('readFile', file);
      if (reply.kind !== 'useOS') return reply.kind === 'value' ? (reply.value as string) : undefined;
      const content = readContent(file);
      return content.kind === 'text' ? content.text : undefined;
    });

  #below(call: string, file: string): Reply {
    return (this.#state.fileSystem?.[call]?.(file as never) as Reply | undefined) ?? ASK_THE_DISK;
  }
}
