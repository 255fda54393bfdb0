import type { CreateSnapshotResponse } from '#native/dist/api/proto.generated.js';
import { isDeclarationFile, scriptLanguageOf } from '../../syntax/source-kinds.ts';
import { requestJson, type Channel } from './channel.ts';
import { Program, type CheckerTree } from './program.ts';
import { releaseProgram } from './snapshot.ts';

const ALWAYS_A_MODULE = 3;
const PARSE_ONLY = { noLib: true, noResolve: true, types: [], allowJs: true, moduleDetection: ALWAYS_A_MODULE };

/**
 * Has the checker parse texts that belong to no project. It reads nothing from disk, and no question can be asked about
 * the nodes. They get a Program all the same, since `createSourceFile` does not tell of syntax errors.
 */
export async function parseAlone(
  channel: Channel,
  files: readonly { path: string; text: string }[],
): Promise<(CheckerTree | undefined)[]> {
  const names = files.map(
    ({ path }, index) => `/${index}${isDeclarationFile(path) ? '.d' : ''}.${scriptLanguageOf(path)}`,
  );
  const texts = Object.fromEntries(files.map(({ text }, index) => [names[index]!, text.toWellFormed()]));
  const { snapshot, projects } = await requestJson<CreateSnapshotResponse>(channel, 'createSnapshot', {
    createPrograms: [{ rootFiles: names, compilerOptions: PARSE_ONLY }],
    fileSystem: { kind: 'full', files: texts },
  });
  const handle = { snapshot, project: projects[0]!.handle, directory: '/' };
  const program = new Program(channel, handle);
  try {
    // The checker cannot encode every tree: one that starts with `.5` makes it fail.
    return await Promise.all(names.map((name) => program.treeOf(name).catch(() => undefined)));
  } finally {
    // This only frees memory, and a checker that has stopped fails the next request too.
    releaseProgram(channel, handle).catch(() => undefined);
  }
}
