import { messageOf } from '../../base/errors.ts';
import { canEncode, encode } from '../../base/files/encoding.ts';
import { readContent } from '../../base/files/read.ts';
import { writeFixed } from '../../fix/destinations.ts';
import type { Destination, DiskCheck, Fixed } from '../../fix/model.ts';
import { carryOver } from './carry.ts';
import type { IndexFile } from './index-file.ts';

const COLLISION = 'a fix collides with an unstaged change';

/** Stages the fixed texts, and makes the same changes in the work tree where nothing unstaged is in the way. */
export function stagedDestination(index: IndexFile): Destination {
  return {
    refuses: () => undefined,
    async store(files, checkOnDisk) {
      try {
        index.update(new Map(files.map(({ path, after, encodingAfter }) => [path, encode(after, encodingAfter)])));
      } catch (error) {
        return { refused: new Map(files.map(({ path }) => [path, messageOf(error)])), notices: [] };
      }
      const leftAlone = await updateWorkTree(files, index.hasUnstagedChanges, checkOnDisk);
      const notices = [...leftAlone].map(
        ([path, reason]) => `${path} was fixed in the index, but left alone in the work tree: ${reason}`,
      );
      return { refused: new Map(), notices };
    },
  };
}

/** Gives the files that were left alone, each with the reason. */
async function updateWorkTree(
  files: readonly Fixed[],
  hasUnstagedChanges: boolean,
  checkOnDisk: DiskCheck,
): Promise<Map<string, string>> {
  const leftAlone = new Map<string, string>();
  const carried: Fixed[] = [];
  for (const file of files) {
    const result = inWorkTree(file);
    if (typeof result === 'string') leftAlone.set(file.path, result);
    else if (result.after !== result.before || result.encodingAfter.hasBom !== result.encoding.hasBom)
      carried.push(result);
  }
  // Unstaged code may need what a fix takes away, as when it assigns to a variable that became a constant.
  if (hasUnstagedChanges || leftAlone.size > 0) {
    for (const [path, reason] of await checkOnDisk(carried)) leftAlone.set(path, `${COLLISION}, and ${reason}`);
  }
  const sound = carried.filter(({ path }) => !leftAlone.has(path));
  return new Map([...leftAlone, ...(await writeFixed(sound, checkOnDisk))]);
}

/** The same fixes for the file on disk, or why it cannot take them. */
function inWorkTree({ path, before, after, encoding: staged, encodingAfter: { hasBom } }: Fixed): Fixed | string {
  const content = readContent(path);
  if (content.kind === 'unreadable') return `${content.reason}.`;
  if (content.kind !== 'text') return `${COLLISION}.`;
  const { text, encoding } = content;
  const carried = carryOver(before, after, text);
  if (carried === undefined) return `${COLLISION}.`;
  if (!canEncode(carried, encoding)) return `its encoding there, ${encoding.name}, cannot hold the text of a fix.`;
  const takesBom = hasBom !== staged.hasBom && encoding.name === staged.name;
  return { path, before: text, after: carried, encoding, encodingAfter: takesBom ? { ...encoding, hasBom } : encoding };
}
