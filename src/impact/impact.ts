import { isInNodeModules } from '../files/paths.ts';
import { memoized } from '../memoized.ts';
import { fileKey, filesOf, isDefaultLibrary, moduleFactsOf } from '../types/native/inspect.ts';
import type { Program } from '../types/native/program.ts';
import { syntaxTreeOf } from '../types/symbol-questions.ts';
import { Fingerprints } from './fingerprint.ts';
import { Outline } from './outline.ts';

export interface Impact {
  /** The files of the later Program whose types or errors may differ, the changed ones included. */
  affected: string[];
  /** No other file, in this Program or another, can tell that anything changed. */
  isContained: boolean;
}

export interface Change {
  before: Program;
  after: Program;
  /** The files whose text differs. Those that neither Program holds do no harm. */
  files: readonly string[];
  /** Also follow imports that lead from a dependency back into the project. Costly, and rarely matters. */
  followsDependencies: boolean;
}

/** With more changed files than this share, working out what is spared costs more than it saves. */
const LARGE_CHANGE = 0.25;

/** Which files a change can reach. In doubt, a file is affected. */
export async function impactOf({ before, after, files, followsDependencies }: Change): Promise<Impact> {
  const [earlier, later] = await Promise.all([filesOf(before), filesOf(after)]);
  const own = later.filter((file) => !isDefaultLibrary(file) && (followsDependencies || !isInNodeModules(file)));
  const everything = { affected: own, isContained: false };
  const members = new Set(later);
  const changed = files.filter((file) => members.has(file));
  // A file that comes or goes may declare globals.
  if (earlier.length !== later.length || earlier.some((file) => !members.has(file))) return everything;
  if (changed.length > Math.max(20, own.length * LARGE_CHANGE)) return everything;

  const visible = await visibleAmong(changed, before, after);
  const isReordered = earlier.some((file, index) => file !== later[index]);
  if (visible.length === 0 && !isReordered) return { affected: changed, isContained: true };

  const facts = new Map(await Promise.all(own.map(async (file) => [file, await moduleFactsOf(file, after)] as const)));
  const importers = new Map<string, string[]>();
  for (const [file, { imports }] of facts) for (const key of imports) memoized(importers, key, () => []).push(file);
  const reached = new Set(visible);
  for (const file of reached) for (const importer of importers.get(fileKey(file)) ?? []) reached.add(importer);

  const globalOrder = (order: readonly string[]): string =>
    order.filter((file) => facts.get(file)?.isGlobal).join('\n');
  const wereGlobal = await Promise.all(visible.map(async (file) => (await moduleFactsOf(file, before)).isGlobal));
  const reachesAll =
    wereGlobal.includes(true) ||
    [...reached].some((file) => facts.get(file)?.isGlobal !== false) ||
    globalOrder(earlier) !== globalOrder(later);
  return reachesAll ? everything : { affected: [...new Set([...changed, ...reached])], isContained: false };
}

/** The files whose change their importers might notice. */
async function visibleAmong(files: readonly string[], before: Program, after: Program): Promise<string[]> {
  const outlinesIn = async (program: Program): Promise<Map<string, Outline>> => {
    const trees = await Promise.all(files.map((file) => syntaxTreeOf(file, program)));
    return new Map(trees.map((tree) => [fileKey(tree.file), new Outline(tree)]));
  };
  const [earlier, later] = await Promise.all([outlinesIn(before), outlinesIn(after)]);
  const [earlierTypes, laterTypes] = [new Fingerprints(before, earlier), new Fingerprints(after, later)];

  const isVisible = async (file: string): Promise<boolean> => {
    const [old, now] = [earlier.get(fileKey(file))!, later.get(fileKey(file))!];
    if (old.skeleton !== now.skeleton) return true;
    for (const [index, body] of now.bodies.entries()) {
      const oldBody = old.bodies[index]!;
      if (body.text === oldBody.text) continue;
      if (now.mentionsMutable(body) || old.mentionsMutable(oldBody)) return true;
      if (!body.isInferredFrom) continue;
      const [was, is] = await Promise.all([
        earlierTypes.ofReturnType(oldBody.owner),
        laterTypes.ofReturnType(body.owner),
      ]);
      if (was === undefined || was !== is) return true;
    }
    return false;
  };
  const verdicts = await Promise.all(files.map(isVisible));
  return files.filter((_, index) => verdicts[index]);
}
