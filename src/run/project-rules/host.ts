import { readContent } from '../../base/files/read.ts';
import { memoized } from '../../base/memoized.ts';
import type { Resolver } from '../../compiler/resolution/resolver.ts';
import type { ResolutionSetup } from '../../compiler/resolution/setup.ts';
import type { ProjectHost } from '../../engine/project/check.ts';
import { languageOf } from '../../syntax/source-kinds.ts';
import type { RecordedFiles } from '../cache/recorded-files.ts';
import type { Layout } from './layout.ts';

export type FactSource = (
  file: { path: string; text: string },
  ruleId: string,
  asker: string,
) => ReturnType<ProjectHost['factsOf']>;

/** Answers project rules about one state of the files, and keeps what the cache needs to know of that. */
export class RecordingHost implements ProjectHost {
  /** By each file that a name was resolved from. */
  readonly setups = new Map<string, ResolutionSetup>();
  hasListedFiles = false;
  readonly #facts: FactSource;
  readonly #resolvers = new Map<ResolutionSetup, Promise<Resolver>>();

  constructor(
    readonly disk: RecordedFiles,
    readonly layout: Layout,
    facts: FactSource,
  ) {
    this.#facts = facts;
  }

  async resolve(name: string, from: string): Promise<string | undefined> {
    const setup = this.setups.get(from) ?? (await this.layout.setupFor(from));
    this.setups.set(from, setup);
    const resolver = await memoized(this.#resolvers, setup, async () => {
      const { Resolver } = await import('../../compiler/resolution/resolver.ts');
      return new Resolver(setup, this.disk.fileSystem);
    });
    return resolver.resolve(name, from);
  }

  read(path: string): Promise<string | undefined> {
    const text = this.disk.fileSystem.content!(path);
    // The recorder has a digest of a file that is not in UTF-8, but does not decode it.
    const content = text === undefined ? readContent(path) : undefined;
    return Promise.resolve(content?.kind === 'text' ? content.text : (text ?? undefined));
  }

  files(): Promise<readonly string[]> {
    this.hasListedFiles = true;
    return this.layout.files();
  }

  async factsOf(path: string, ruleId: string, asker: string): Promise<readonly unknown[] | undefined> {
    const text = languageOf(path) && (await this.read(path));
    return text === undefined ? undefined : this.#facts({ path, text }, ruleId, asker);
  }
}
