import { SourceMap } from '../../syntax/embedded/source-map.ts';
import { sourceOf } from '../../syntax/embedded/virtual-names.ts';
import type { Program } from '../protocol/program.ts';
import type { Diagnostic } from './diagnostics.ts';

/** Moves errors from virtual code to its component. Those about code that was generated are left out. */
export async function inComponents(errors: readonly Diagnostic[], program: Program): Promise<Diagnostic[]> {
  const maps = new Map<string, SourceMap>();
  for (const { file } of errors) {
    if (file === undefined || sourceOf(file) === file || maps.has(file)) continue;
    maps.set(file, new SourceMap((await program.nodeTableOf(file))!.text));
  }
  const moved = (error: Diagnostic): Diagnostic[] => {
    const map = maps.get(error.file ?? '');
    if (!map) return [error];
    const range = map.placeOfError(error.code, error.range);
    return range ? [{ ...error, file: sourceOf(error.file!), range, related: error.related.flatMap(moved) }] : [];
  };
  return errors.flatMap(moved);
}
