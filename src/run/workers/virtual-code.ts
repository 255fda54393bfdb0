import os from 'node:os';
import { statOf } from '../../base/files/folders.ts';
import { hashOf } from '../../base/text/hash.ts';
import { keyOfRequest, type CodeRequest, type VirtualFile } from '../../compiler/programs/virtual-code-cache.ts';
import type { Session } from '../session.ts';

type Stored = [key: string, component: string, file: VirtualFile | null][];

/** Loading a generator takes about as long as this many components do. */
const COMPONENTS_FOR_A_THREAD = 100;
const COMPONENTS_FOR_A_TASK = 16;

/** Takes the virtual code of components from the cache, and has the workers generate the rest. */
export async function supplyCode(
  session: Session,
  tsconfig: string,
  requests: readonly CodeRequest[],
): Promise<(VirtualFile | null)[]> {
  const store = session.cache?.store;
  // The code names files of our own installation.
  const name = `${hashOf(tsconfig + import.meta.url)}.virtual`;
  const stored = (store?.read(name) as Stored | undefined) ?? [];
  const files = new Map(stored.map(([key, , file]) => [key, file]));
  const missing = requests.filter((request) => !files.has(keyOfRequest(request)));
  if (missing.length > 0) {
    const generated = await generateInWorkers(session, missing);
    const replaced = new Set(missing.map(({ component }) => component));
    const kept = stored.filter(([, component]) => !replaced.has(component) && statOf(component));
    const added = missing.map((request): Stored[number] => [
      keyOfRequest(request),
      request.component,
      generated.get(request) ?? null,
    ]);
    for (const [key, , file] of added) files.set(key, file);
    store?.write(name, [...kept, ...added]);
  }
  return requests.map((request) => files.get(keyOfRequest(request))!);
}

async function generateInWorkers(
  session: Session,
  requests: readonly CodeRequest[],
): Promise<Map<CodeRequest, VirtualFile | null>> {
  const { pool } = session.workers;
  const generated = new Map<CodeRequest, VirtualFile | null>();
  const waiting = [...requests];
  async function work(): Promise<void> {
    while (waiting.length > 0) {
      const batch = waiting.splice(0, COMPONENTS_FOR_A_TASK);
      const files = await pool.generate({ kind: 'generate', requests: batch });
      batch.forEach((request, index) => generated.set(request, files[index] ?? null));
    }
  }
  // The checker can do nothing without this code, so its core is free.
  const threads = Math.min(
    session.chosenThreads ?? os.availableParallelism(),
    Math.ceil(requests.length / COMPONENTS_FOR_A_THREAD),
  );
  await pool.withThreads(threads, () => Promise.all(Array.from({ length: threads * 2 }, work)));
  return generated;
}
