import { encode } from '../base/files/encoding.ts';
import { obstacleToWriting, replaceFiles } from '../base/files/write.ts';
import type { Destination, DiskCheck, Fixed } from './model.ts';

export const disk: Destination = {
  refuses: obstacleToWriting,
  store: async (files, checkOnDisk) => ({ refused: await writeFixed(files, checkOnDisk), notices: [] }),
};

/** For a caller that takes the fixed texts from the result. */
export const memory: Destination = {
  refuses: () => undefined,
  store: () => Promise.resolve({ refused: new Map(), notices: [] }),
};

/** Gives the files that were left as they are, each with the reason. */
export async function writeFixed(files: readonly Fixed[], checkOnDisk: DiskCheck): Promise<Map<string, string>> {
  const refused = new Map<string, string>();
  let waiting = files;
  while (waiting.length > 0) {
    const { replaced, failed } = replaceFiles(
      waiting.map(({ path, before, after, encoding, encodingAfter }) => {
        return { file: path, expected: encode(before, encoding), bytes: encode(after, encodingAfter) };
      }),
    );
    for (const [path, reason] of failed) refused.set(path, reason);
    waiting = waiting.filter(({ path }) => !replaced.has(path) && !failed.has(path));
    // These were verified together with the files that failed.
    for (const [path, reason] of await checkOnDisk(waiting)) {
      refused.set(path, `without the files that could not be written, ${reason}`);
    }
    waiting = waiting.filter(({ path }) => !refused.has(path));
  }
  return refused;
}
