import { messageOf } from '../errors.ts';
import { canEncode, encode } from '../files/encoding.ts';
import { shownPath } from '../files/paths.ts';
import { readContent } from '../files/read.ts';
import { writeFixed } from '../fix/destinations.ts';
import type { Destination, Fixed, WorkTreeCheck } from '../fix/model.ts';
import { carryOver } from './carry.ts';
import type { IndexFile } from './index-file.ts';

/** Stages the fixed texts, and makes the same changes in the work tree where nothing unstaged is in the way. */
export function stagedDestination(index: IndexFile): Destination {
  return {
    refuses: () => undefined,
    async store(files, checkWorkTree) {
      const refused = stage(files, index);
      const staged = files.filter(({ path }) => !refused.has(path));
      const leftAlone = await updateWorkTree(staged, index.hasUnstagedChanges ? checkWorkTree : undefined);
      const notices = [...leftAlone].map(
        ([path, reason]) => `${shownPath(path)} was fixed in the index, but left alone in the work tree: ${reason}`,
      );
      return { refused, notices };
    },
  };
}

function stage(files: readonly Fixed[], index: IndexFile): Map<string, string> {
  try {
    const overtaken = index.update(new Map(files.map(({ path, after, encoding }) => [path, encode(after, encoding)])));
    return new Map(overtaken.map((path) => [path, 'it was staged anew while it was being linted.']));
  } catch (error) {
    return new Map(files.map(({ path }) => [path, messageOf(error)]));
  }
}

/** Gives the files that were left alone, each with the reason. */
async function updateWorkTree(files: readonly Fixed[], check: WorkTreeCheck | undefined): Promise<Map<string, string>> {
  const leftAlone = new Map<string, string>();
  const carried = files.flatMap(({ path, before, after }): Fixed[] => {
    const content = readContent(path);
    const text = content.kind === 'text' ? carryOver(before, after, content.text) : undefined;
    if (content.kind === 'text' && text !== undefined && canEncode(text, content.encoding)) {
      return text === content.text ? [] : [{ path, before: content.text, after: text, encoding: content.encoding }];
    }
    leftAlone.set(path, 'a fix collides with an unstaged change.');
    return [];
  });

  // Unstaged code may need what a fix takes away, as when it assigns to a variable that became a constant.
  const candidates = carried.map(({ path, before, after }) => ({
    path,
    fix: { range: [0, before.length] as const, text: after },
  }));
  const broken = await check?.(new Map(carried.map(({ path, before }) => [path, before])), candidates).catch(
    (error: unknown) => new Map(candidates.map((each) => [each, `it could not be verified. ${messageOf(error)}`])),
  );
  for (const [{ path }, reason] of broken ?? [])
    leftAlone.set(path, `a fix collides with an unstaged change, and ${reason}`);

  for (const file of carried) {
    const reason = leftAlone.get(file.path) ?? writeFixed(file);
    if (reason) leftAlone.set(file.path, reason);
  }
  return leftAlone;
}
