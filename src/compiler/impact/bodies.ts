import { fileKey } from '../programs/inspect.ts';
import type { Program } from '../protocol/program.ts';
import { syntaxTreeOf } from '../types/symbol-questions.ts';
import { Fingerprints } from './fingerprint.ts';
import { Outline } from './outline.ts';

/** The files whose change their importers might notice: all but those where it stays inside function bodies. */
export async function visibleAmong(files: readonly string[], before: Program, after: Program): Promise<string[]> {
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
