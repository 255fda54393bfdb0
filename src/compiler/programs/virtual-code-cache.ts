import { hashOf } from '../../base/text/hash.ts';
import type { RawOptions } from '../../syntax/compiler-options.ts';
import type { EmbeddedLanguage } from '../../syntax/embedded/language.ts';
import { withSourceMap } from '../../syntax/embedded/source-map.ts';
import type { ScriptLanguage } from '../../syntax/source-kinds.ts';

export interface VirtualFile {
  language: ScriptLanguage;
  text: string;
}

/** All that a component's virtual code depends on. Plain data. */
export interface CodeRequest {
  component: string;
  text: string;
  options: RawOptions;
}

/** Gives the code of a project's components in order, from other threads or from an earlier run. */
export type CodeSupplier = (tsconfig: string, requests: readonly CodeRequest[]) => Promise<(VirtualFile | null)[]>;

/** Fixing goes back and forth between a few texts of a component. */
const VERSIONS_KEPT = 3;

export function keyOfRequest({ component, text, options }: CodeRequest): string {
  return hashOf(JSON.stringify([component, options]) + text);
}

/** `null` if the component can have no types. */
export function generateCode(
  { component, text, options }: CodeRequest,
  language: EmbeddedLanguage,
): VirtualFile | null {
  const code = language.generate(component, text, options);
  return code ? { language: code.language, text: withSourceMap(code.text, code.segments, text).toWellFormed() } : null;
}

/** Virtual code outlives a Program, since generating it costs more than all else in building one. */
export class VirtualCodeCache {
  /** By component, the newest first. */
  readonly #versions = new Map<string, { key: string; file: VirtualFile | null }[]>();
  readonly #supplier: CodeSupplier | undefined;

  constructor(supplier: CodeSupplier | undefined) {
    this.#supplier = supplier;
  }

  /** Has the supplier make what is missing. */
  async fill(tsconfig: string, requests: readonly CodeRequest[]): Promise<void> {
    const missing = requests.filter((request) => !this.#find(request));
    const files = (missing.length > 0 && (await this.#supplier?.(tsconfig, missing))) || [];
    files.forEach((file, index) => this.#add(missing[index]!, file));
  }

  /** What is missing is made in this thread, since the checker is waiting for it. */
  get(request: CodeRequest, language: EmbeddedLanguage): VirtualFile | null {
    return (this.#find(request) ?? this.#add(request, generateCode(request, language))).file;
  }

  #find(request: CodeRequest): { file: VirtualFile | null } | undefined {
    const key = keyOfRequest(request);
    return this.#versions.get(request.component)?.find((version) => version.key === key);
  }

  #add(request: CodeRequest, file: VirtualFile | null): { file: VirtualFile | null } {
    const version = { key: keyOfRequest(request), file };
    this.#versions.set(
      request.component,
      [version, ...(this.#versions.get(request.component) ?? [])].slice(0, VERSIONS_KEPT),
    );
    return version;
  }
}
