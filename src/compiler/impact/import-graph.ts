import { memoized } from '../../base/memoized.ts';
import { fileKey, moduleFactsOf, type ModuleFacts } from '../programs/inspect.ts';
import type { Program } from '../protocol/program.ts';
import { byKey } from '../protocol/questions.ts';

/** Some files by their `fileKey`, or all of a Program's. */
export type Reach = ReadonlySet<string> | 'all';

/** Fixing asks about one Program twice: to verify a pass, and to lint again after it. */
const rememberedFactsOf = byKey(moduleFactsOf);

/** Who imports whom among some files of a Program. */
export class ImportGraph {
  readonly #facts: ReadonlyMap<string, ModuleFacts>;
  readonly #importers = new Map<string, string[]>();

  private constructor(facts: ReadonlyMap<string, ModuleFacts>) {
    this.#facts = facts;
    for (const [key, { imports }] of facts) {
      for (const imported of imports.flat()) memoized(this.#importers, imported, () => []).push(key);
    }
  }

  static async of(files: readonly string[], program: Program): Promise<ImportGraph> {
    const entries = files.map(async (file) => [fileKey(file), await rememberedFactsOf(file, program)] as const);
    return new ImportGraph(new Map(await Promise.all(entries)));
  }

  importsOf(file: string): ModuleFacts['imports'] | undefined {
    return this.#facts.get(fileKey(file))?.imports;
  }

  /** By their `fileKey`. */
  importersOf(file: string): readonly string[] {
    return this.#importers.get(fileKey(file)) ?? [];
  }

  /** The given files and those that can see what they declare. A file outside the graph counts as global. */
  reachOf(files: readonly string[]): Reach {
    const reached = new Set(files.map(fileKey));
    for (const key of reached) {
      if (this.#facts.get(key)?.isGlobal !== false) return 'all';
      for (const importer of this.#importers.get(key) ?? []) reached.add(importer);
    }
    return reached;
  }
}

export function reaches(reach: Reach, file: string): boolean {
  return reach === 'all' || reach.has(fileKey(file));
}
