import { encode } from '../files/encoding.ts';
import { obstacleToWriting, replaceFile } from '../files/write.ts';
import type { Destination, Fixed } from './model.ts';

/** Gives the reason if the file was left as it is. */
export function writeFixed({ path, before, after, encoding }: Fixed): string | undefined {
  return replaceFile(path, encode(before, encoding), encode(after, encoding));
}

export const disk: Destination = {
  refuses: obstacleToWriting,
  store(files) {
    const refused = new Map<string, string>();
    for (const file of files) {
      const reason = writeFixed(file);
      if (reason) refused.set(file.path, reason);
    }
    return Promise.resolve({ refused, notices: [] });
  },
};

/** For a caller that takes the fixed texts from the result. */
export const memory: Destination = {
  refuses: () => undefined,
  store: () => Promise.resolve({ refused: new Map(), notices: [] }),
};
