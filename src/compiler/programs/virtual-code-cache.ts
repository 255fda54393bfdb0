import type { ScriptLanguage } from '../../syntax/source-kinds.ts';

export interface VirtualFile {
  language: ScriptLanguage;
  text: string;
}

/** Fixing goes back and forth between a few texts of a component. */
const VERSIONS_KEPT = 3;

/** Virtual code outlives a Program, since generating it costs more than all else in building one. */
export class VirtualCodeCache {
  /** By component, the newest first. */
  readonly #versions = new Map<string, { key: string; file: VirtualFile | undefined }[]>();

  /** `key` covers all that `generate` depends on. */
  get(component: string, key: string, generate: () => VirtualFile | undefined): VirtualFile | undefined {
    const versions = this.#versions.get(component) ?? [];
    const known = versions.find((version) => version.key === key);
    if (known) return known.file;
    const file = generate();
    this.#versions.set(component, [{ key, file }, ...versions].slice(0, VERSIONS_KEPT));
    return file;
  }
}
