import type { Project } from 'tslint-ng';
import { getOrCreate } from '../../shared/collections.ts';
import { implementationOf, isDeclarationFile, isInstalled } from '../../shared/project/paths.ts';
import type { RecordedReference } from '../shared/recorded-references.ts';

export interface Module {
  path: string;
  imports: Module[];
  /** Only those in its own component. */
  importers: Module[];
  /** The same for all modules that can reach each other. */
  component?: Module;
}

/** Who loads whom, as far as the checked files lead. */
export class ImportGraph {
  readonly #project: Project<RecordedReference>;
  readonly #isEdge: (reference: RecordedReference) => boolean;
  readonly #modules = new Map<string, Module>();
  /** Those that were added since the last search for components. */
  readonly #unsorted: Module[] = [];
  readonly #loading: Promise<void>[] = [];
  #settling: Promise<void> | undefined;

  constructor(project: Project<RecordedReference>, isEdge: (reference: RecordedReference) => boolean) {
    this.#project = project;
    this.#isEdge = isEdge;
  }

  /** The module of a file, once all that it leads to is known. */
  async moduleAt(path: string): Promise<Module> {
    const module = this.#add(path);
    while (!module.component) await (this.#settling ??= this.#settle());
    return module;
  }

  /** `undefined` for what cannot lead back into the project. */
  async fileBehind({ name }: RecordedReference, from: string): Promise<string | undefined> {
    const target = await this.#project.resolve(name, from);
    return target === undefined || (isInstalled(target) && !isInstalled(from)) ? undefined : implementationOf(target);
  }

  #add(path: string): Module {
    return getOrCreate(this.#modules, path, () => {
      const module: Module = { path, imports: [], importers: [] };
      this.#unsorted.push(module);
      const loading = this.#load(module);
      // `#settle` passes a failure on, but may get to it only later.
      loading.catch(() => undefined);
      this.#loading.push(loading);
      return module;
    });
  }

  async #load(module: Module): Promise<void> {
    const references = isDeclarationFile(module.path) ? [] : ((await this.#project.factsOf(module.path)) ?? []);
    const files = await Promise.all(references.filter(this.#isEdge).map((each) => this.fileBehind(each, module.path)));
    module.imports = [...new Set(files)].filter((file) => file !== undefined).map((file) => this.#add(file));
  }

  async #settle(): Promise<void> {
    while (this.#loading.length > 0) await Promise.all(this.#loading.splice(0));
    // In a fixed order, so that of two equally short ways every run shows the same.
    const added = this.#unsorted.splice(0).sort((a, b) => (a.path < b.path ? -1 : 1));
    markComponents(added);
    for (const module of added) {
      for (const imported of module.imports)
        if (imported.component === module.component) imported.importers.push(module);
    }
    this.#settling = undefined;
  }
}

/** Tarjan's algorithm, with a stack of its own, since a chain of imports may be longer than the call stack. */
function markComponents(modules: readonly Module[]): void {
  const indexes = new Map<Module, number>();
  const open: Module[] = [];
  const frames: { module: Module; next: number; lowest: number }[] = [];
  const enter = (module: Module): void => {
    frames.push({ module, next: 0, lowest: indexes.size });
    indexes.set(module, indexes.size);
    open.push(module);
  };
  for (const start of modules) {
    if (!indexes.has(start)) enter(start);
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const { module, lowest } = frame;
      const imported = module.imports[frame.next++];
      if (!imported) {
        frames.pop();
        if (lowest === indexes.get(module)) while (!module.component) open.pop()!.component = module;
        else frames.at(-1)!.lowest = Math.min(frames.at(-1)!.lowest, lowest);
      } else if (!imported.component) {
        if (indexes.has(imported)) frame.lowest = Math.min(lowest, indexes.get(imported)!);
        else enter(imported);
      }
    }
  }
}
