import path from 'node:path';
import type { CreateSnapshotResponse } from '#native/dist/api/proto.generated.js';
import type { Overlay } from '../../base/files/overlay.ts';
import { withSlashes } from '../../base/files/paths.ts';
import { requestJson, type Channel, type ProgramHandle } from './channel.ts';

function layerOf(overlay: Overlay): unknown {
  return {
    kind: 'layer',
    files: Object.fromEntries([...overlay].map(([file, text]) => [withSlashes(file), text.toWellFormed()])),
  };
}

export async function openProgram(channel: Channel, tsconfig: string, overlay: Overlay): Promise<ProgramHandle> {
  const parameters = { openProjects: [withSlashes(tsconfig)], fileSystem: layerOf(overlay) };
  const { snapshot, projects } = await requestJson<CreateSnapshotResponse>(channel, 'createSnapshot', parameters);
  const project = projects.find(({ configFileName = '' }) => path.relative(configFileName, tsconfig) === '');
  if (!project) throw new Error(`The type checker did not open ${tsconfig}.`);
  return { snapshot, project: project.handle, directory: path.dirname(tsconfig) };
}

/**
 * A Program like `base`, which stays open, in a fraction of the time that a new one takes. `overlay` is laid over that
 * of `base`, and only the `edited` files are read from disk again.
 */
export async function updateProgram(
  channel: Channel,
  base: ProgramHandle,
  overlay: Overlay = new Map(),
  edited: readonly string[] = [],
): Promise<ProgramHandle> {
  const changes = {
    ensurePrograms: true,
    fileSystem: layerOf(overlay),
    fileNotifications: { changed: edited.map(withSlashes) },
  };
  const parameters = { snapshot: base.snapshot, changes };
  const { snapshot } = await requestJson<CreateSnapshotResponse>(channel, 'updateSnapshot', parameters);
  return { ...base, snapshot };
}

export async function releaseProgram(channel: Channel, { snapshot }: ProgramHandle): Promise<void> {
  await requestJson(channel, 'release', { snapshot });
}
