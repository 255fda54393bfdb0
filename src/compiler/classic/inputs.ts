import { randomUUID } from 'node:crypto';
import path from 'node:path';
import v8 from 'node:v8';
import type { Overlay } from '../../base/files/overlay.ts';
import { memoized } from '../../base/memoized.ts';
import { isComponent } from '../../syntax/embedded/language.ts';
import type { ProjectState } from '../programs/checker.ts';

/** All that a worker needs to build a classic Program. */
export interface ClassicInputs {
  tsconfig: string;
  /** The translated tsconfigs, and each text that is not the one on disk. */
  texts: Overlay;
  components: readonly string[];
}

/** The bytes are shared between threads, so a task carries them without a copy. */
export interface PackedClassicInputs {
  /** Differs for each state of each project. */
  id: string;
  bytes: Uint8Array;
  /** How many projects are linted side by side, and so how many Programs a worker should keep. */
  concurrency: number;
  /** Those of the project's components. */
  extensions: string[];
}

const packed = new WeakMap<ProjectState, PackedClassicInputs>();

export function packClassicInputs(state: ProjectState, concurrency: number): PackedClassicInputs {
  return memoized(packed, state, ({ project, overlay }) => {
    const texts = new Map([...overlay, ...project.tsconfigTexts()]);
    const components = project.roots.filter(isComponent);
    const serialized = v8.serialize({ tsconfig: project.file, texts, components } satisfies ClassicInputs);
    const bytes = new Uint8Array(new SharedArrayBuffer(serialized.length));
    bytes.set(serialized);
    return {
      id: randomUUID(),
      bytes,
      concurrency,
      extensions: [...new Set(components.map((file) => path.extname(file)))],
    };
  });
}

export function unpackClassicInputs({ bytes }: PackedClassicInputs): ClassicInputs {
  return v8.deserialize(bytes) as ClassicInputs;
}
