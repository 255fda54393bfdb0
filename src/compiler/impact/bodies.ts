import { fileKey } from '../programs/inspect.ts';
import type { Program } from '../protocol/program.ts';
import { syntaxTreeOf } from '../types/symbol-questions.ts';
import { namesDeclaredBy } from './declarations.ts';
import { Fingerprints } from './fingerprint.ts';
import { Outline, type Body } from './outline.ts';

/** The top-level names whose declarations have changed in a way that can be seen, or all of a file's. */
export type VisibleEdit = readonly string[] | 'all';

/** The files whose change their importers might notice: all but those where it stays inside function bodies. */
export async function visibleEditsAmong(
  files: readonly string[],
  before: Program,
  after: Program,
): Promise<Map<string, VisibleEdit>> {
  const outlinesIn = async (program: Program): Promise<Map<string, Outline>> => {
    const trees = await Promise.all(files.map((file) => syntaxTreeOf(file, program)));
    return new Map(trees.map((tree) => [fileKey(tree.file), new Outline(tree)]));
  };
  const [earlier, later] = await Promise.all([outlinesIn(before), outlinesIn(after)]);
  const [earlierTypes, laterTypes] = [new Fingerprints(before, earlier), new Fingerprints(after, later)];

  async function hasOtherReturnType(old: Body, now: Body): Promise<boolean> {
    const [was, is] = await Promise.all([earlierTypes.ofReturnType(old.owner), laterTypes.ofReturnType(now.owner)]);
    return was === undefined || was !== is;
  }

  async function editOf(old: Outline, now: Outline): Promise<VisibleEdit | undefined> {
    const hasSameSkeleton = old.skeleton === now.skeleton;
    if (!hasSameSkeleton && !(now.isModule && old.isModule && old.statements.length === now.statements.length))
      return 'all';
    const names: string[] = [];
    for (const [index, statement] of now.statements.entries()) {
      const oldStatement = old.statements[index]!;
      let isVisible = statement.skeleton !== oldStatement.skeleton;
      if (
        isVisible &&
        [
          ...statement.bodies.map((body) => now.mentionsMutable(body)),
          ...oldStatement.bodies.map((body) => old.mentionsMutable(body)),
        ].includes(true)
      )
        return 'all';
      for (const [at, body] of isVisible ? [] : statement.bodies.entries()) {
        const oldBody = oldStatement.bodies[at]!;
        if (body.text === oldBody.text) continue;
        if (now.mentionsMutable(body) || old.mentionsMutable(oldBody)) return 'all';
        // Where the skeleton differs, so do the places that fingerprints are made of.
        isVisible ||= body.isInferredFrom && (!hasSameSkeleton || (await hasOtherReturnType(oldBody, body)));
      }
      if (!isVisible) continue;
      const declared = [namesDeclaredBy(oldStatement.node), namesDeclaredBy(statement.node)];
      if (!declared[0] || !declared[1] || String(declared[0]) !== String(declared[1])) return 'all';
      names.push(...declared[0]);
    }
    // What follows the last statement is no part of one.
    return names.length > 0 ? names : hasSameSkeleton ? undefined : 'all';
  }

  const edits = await Promise.all(files.map((file) => editOf(earlier.get(fileKey(file))!, later.get(fileKey(file))!)));
  return new Map(files.flatMap((file, index) => (edits[index] ? [[file, edits[index]] as const] : [])));
}
