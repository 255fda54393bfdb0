// What crosses between the main thread and a worker.
import type { FileResult } from '../../base/results/result.ts';
import type { PackedBlueprint } from '../../compiler/classic/blueprint.ts';
import type { ProgramRef } from '../../compiler/programs/checker.ts';

export interface Task {
  cwd: string;
  path: string;
  text: string;
  /** This and the next are JSON, so that a worker can tell equal ones apart cheaply and parse each once. */
  settings: string;
  compilerOptions: string;
  program: ProgramRef | undefined;
  /** For a classic Program, should a plugin's rule ask for one. */
  blueprint?: PackedBlueprint | undefined;
  /** Runs the rules one at a time and measures each. */
  isTimed?: boolean;
  /** Runs the rules one at a time and writes the name of each here, where it outlives a worker that dies. */
  trace?: Uint8Array;
}

export interface RuleCost {
  milliseconds: number;
  questions: number;
}

export interface TaskResult {
  result: FileResult;
  costs?: Record<string, RuleCost> | undefined;
}

export interface CheckerRequest {
  id: number;
  checker: number;
  method: string;
  json: string;
}

export type MessageToWorker =
  | { kind: 'answer'; id: number; payload: Uint8Array }
  | { kind: 'error'; id: number; message: string; checkerStopped: boolean }
  | { kind: 'release'; program: string };

export function keyOf({ checker, snapshot }: ProgramRef): string {
  return `${checker}:${snapshot}`;
}
