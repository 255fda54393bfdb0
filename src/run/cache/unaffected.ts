import path from 'node:path';
import { relativePath } from '../../base/files/paths.ts';
import { isManifest } from '../../base/pnp/manifest.ts';
import { presenceAnswer, textAnswer, type Answer, type DiskAnswers, type Read } from '../../base/reads/read.ts';
import { impactOf } from '../../compiler/impact/impact.ts';
import type { Checker, ProjectState } from '../../compiler/programs/checker.ts';
import { fileKey, filesOf } from '../../compiler/programs/inspect.ts';
import { Project } from '../../compiler/projects/project.ts';
import { sourceOf } from '../../syntax/embedded/virtual-names.ts';
import type { RecordedFiles } from './recorded-files.ts';
import type { StoredTexts } from './stored-texts.ts';

/** How a project differed when its results were stored. */
export interface EarlierProject {
  /** What the names are relative to. */
  root: string;
  /** The files that the tsconfig named. */
  files: readonly string[];
  outdated: readonly Read[];
  sources: StoredTexts;
  /** Whether some result may depend on a function body of another file. */
  seesBodies: boolean;
}

/** Builds the earlier Program beside today's, and gives the `fileKey` of each file that no change has reached. */
export async function unaffectedSince(
  past: EarlierProject,
  state: ProjectState,
  recorded: RecordedFiles,
  checker: Checker,
): Promise<Set<string>> {
  const pathOf = (name: string): string => path.resolve(past.root, name);
  // It decides where every import of a package leads.
  if (past.outdated.some(({ name }) => isManifest(name))) return new Set();
  const answers: Answer[] = [];
  for (const read of past.outdated) {
    const answer = earlierAnswer(read, past);
    if (!answer) return new Set();
    answers.push(answer);
  }
  const earlier: ProjectState = {
    project: new Project({ ...state.project.source, roots: () => past.files.map(pathOf) }),
    overlay: new Map(),
    fileSystem: recorded.replaying(answers),
  };
  const isGone = (name: string): boolean => recorded.confirms(textAnswer(name, null).read);
  const files = past.outdated.flatMap(({ kind, name, digest }) =>
    kind === 'content' && digest && !isGone(name) ? name : [],
  );
  const hasOtherPaths = answers.length > files.length;

  const { program: after } = await checker.open(state);
  const { affected } = await checker.borrow(earlier, (before) =>
    impactOf({ before, after, files, hasOtherPaths, seesBodies: past.seesBodies, followsDependencies: true }),
  );
  const unaffected = new Set((await filesOf(after)).map(sourceOf).map(fileKey));
  for (const file of affected) unaffected.delete(fileKey(file));
  return unaffected;
}

function earlierAnswer({ kind, name, digest = '' }: Read, { root, sources }: EarlierProject): Answer | undefined {
  if (kind === 'presence') return presenceAnswer(name, (digest || null) as DiskAnswers['presence']);
  const text = digest === '' ? null : sources.textOf(relativePath(root, name), digest);
  return text === undefined ? undefined : textAnswer(name, text);
}
