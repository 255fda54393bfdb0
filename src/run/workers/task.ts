// What crosses between the main thread and a worker.
import type { MessagePort } from 'node:worker_threads';
import type { Read } from '../../base/reads/read.ts';
import type { FileResult, KeptResult } from '../../base/results/result.ts';
import type { PackedClassicInputs } from '../../compiler/classic/inputs.ts';
import type { ProgramRef } from '../../compiler/programs/checker.ts';
import type { PackedTree } from '../../compiler/programs/native-parser.ts';
import type { CodeRequest, VirtualFile } from '../../compiler/programs/virtual-code-cache.ts';
import type { FileToCheck } from '../../engine/project/check.ts';
import type { Findings } from '../../engine/project/merge.ts';
import type { CacheOptions } from '../cache/store.ts';

/** What a worker must know of the session that a task belongs to. */
export interface TaskContext {
  cwd: string;
  cache: CacheOptions | undefined;
}

export interface LintTask extends TaskContext {
  kind: 'lint';
  path: string;
  text: string;
  hasBom?: boolean | undefined;
  /** This and the next are JSON, so that a worker can tell equal ones apart cheaply and parse each once. */
  settings: string;
  compilerOptions: string;
  program?: ProgramRef | undefined;
  tree?: PackedTree | undefined;
  kept?: KeptResult | undefined;
  /** For a classic Program, should a plugin's rule ask for one. */
  classicInputs?: PackedClassicInputs | undefined;
  /** Runs the rules one at a time and measures each. */
  isTimed?: boolean;
  /** Runs the rules one at a time and writes the name of each here, where it outlives a worker that dies. */
  trace?: Uint8Array;
}

export interface ServiceTask extends TaskContext {
  kind: 'service';
  /** A `ServiceCall` as JSON. */
  call: string;
}

export interface GenerateTask {
  kind: 'generate';
  requests: readonly CodeRequest[];
}

/** The second step of project rules. */
export interface ProjectTask extends TaskContext {
  kind: 'project';
  /** Each has the index of its settings. */
  files: (Omit<FileToCheck, 'settings'> & { settings: number })[];
  /** As JSON. */
  settings: string[];
  /** Leads to the host. */
  port: MessagePort;
}

export type Task = LintTask | ServiceTask | GenerateTask | ProjectTask;

export interface RuleCost {
  milliseconds: number;
  questions: number;
}

export interface LintReply {
  result: FileResult;
  costs?: Record<string, RuleCost> | undefined;
}

export type ServiceReply = { json: string } | { error: string; kind: 'usage' | 'mistake' };

export interface Reply {
  value: LintReply | ServiceReply | (VirtualFile | null)[] | Map<string, Findings>;
  /** What plugins have done in the thread since its last reply. */
  accesses: Access[];
}

/** One thing that a plugin's code learnt from outside. */
export interface Access {
  /** `unseen` is a process, a thread or a native addon, which may read anything. */
  what: Read | { kind: 'cwd'; name: string } | { kind: 'unseen' };
  /** The main file of the plugin that was loading or running, if that is known. */
  plugin: string | undefined;
  /** The file of the code that asked. For a module that Node loads, that module. */
  by: string;
  isModule: boolean;
}

/** What a worker sends outside any task. */
export type WorkerMessage = { kind: 'programs'; port: MessagePort } | { kind: 'output'; text: string };
