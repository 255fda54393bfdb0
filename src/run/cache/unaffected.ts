import path from 'node:path';
import { impactOf } from '../../compiler/impact/impact.ts';
import type { Checker, ProjectState } from '../../compiler/programs/checker.ts';
import { fileKey, filesOf } from '../../compiler/programs/inspect.ts';
import { Project } from '../../compiler/projects/project.ts';
import { sourceOf } from '../../syntax/embedded/virtual-names.ts';
import { existenceAnswer, NO_FILE, textAnswer, type Answer } from './answers.ts';
import type { Observation, Observer } from './observer.ts';
import type { StoredTexts } from './stored-texts.ts';

/** How a project differed when its results were stored. */
export interface Past {
  /** What the names are relative to. */
  root: string;
  /** The files that the tsconfig named. */
  files: readonly string[];
  outdated: readonly Observation[];
  sources: StoredTexts;
  /** Whether some result may depend on a function body of another file. */
  seesBodies: boolean;
}

/** Builds the earlier Program beside today's, and gives the `fileKey` of each file that no change has reached. */
export async function unaffectedSince(
  past: Past,
  state: ProjectState,
  observer: Observer,
  host: Checker,
): Promise<Set<string>> {
  const pathOf = (name: string): string => path.resolve(past.root, name);
  const answers = [];
  for (const observation of past.outdated) {
    const answer = earlierAnswer(observation, past.sources);
    if (!answer) return new Set();
    answers.push({ call: observation[0], file: pathOf(observation[1]), answer });
  }
  const earlier: ProjectState = {
    project: new Project({ ...state.project.source, roots: () => past.files.map(pathOf) }),
    overlay: new Map(),
    fileSystem: observer.replaying(answers),
  };
  const files = answers
    .filter(({ call, file, answer }) => call === 'readFile' && answer.digest && observer.digestOf(call, file))
    .map(({ file }) => file);
  const hasOtherPaths = answers.length > files.length;

  const { program: after } = await host.open(state);
  const { affected } = await host.borrow(earlier, (before) =>
    impactOf({ before, after, files, hasOtherPaths, seesBodies: past.seesBodies, followsDependencies: true }),
  );
  const unaffected = new Set((await filesOf(after)).map(sourceOf).map(fileKey));
  for (const file of affected) unaffected.delete(fileKey(file));
  return unaffected;
}

function earlierAnswer([call, name, digest]: Observation, sources: StoredTexts): Answer | undefined {
  if (call !== 'readFile') return existenceAnswer(digest !== '');
  if (digest === '') return NO_FILE;
  const text = sources.textOf(name, digest);
  return text === undefined ? undefined : textAnswer(text);
}
