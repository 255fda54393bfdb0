import type { Encoding } from '../base/files/encoding.ts';
import type { Overlay } from '../base/files/overlay.ts';
import type { LintMessage, TextEdit } from '../base/results/message.ts';
import type { FileResult } from '../base/results/result.ts';
import type { Checker, ProjectState } from '../compiler/programs/checker.ts';
import type { Project } from '../compiler/projects/project.ts';
import type { FileToLint, LoadedFile } from '../engine/file-to-lint.ts';

export interface LintedFile extends LoadedFile {
  project: Project;
  result: FileResult;
}

/** One edit that a pass may apply. */
export interface Candidate {
  path: string;
  fix: TextEdit;
}

export interface Offer extends Candidate {
  /** The text that the edit applies to. */
  text: string;
  problem: LintMessage;
  /** Whether the edit leaves the file with a BOM, if it has a say in that. `fix` is what it does to the text. */
  hasBom: boolean | undefined;
  /** What a suggestion does. */
  desc: string;
}

export interface Fixed {
  path: string;
  before: string;
  after: string;
  encoding: Encoding;
  /** A fix may have added or removed the BOM. */
  encodingAfter: Encoding;
}

/** Gives the paths whose new text would break the other files as they are on disk, each with the reason. */
export type DiskCheck = (files: readonly Fixed[]) => Promise<Map<string, string>>;

/** Where fixed texts go. */
export interface Destination {
  /** Why the file cannot take a new text, if that is known beforehand. */
  refuses(path: string): string | undefined;
  store(files: readonly Fixed[], checkOnDisk: DiskCheck): Promise<StoreReport>;
}

export interface StoreReport {
  /** Why a file was left as it was, by path. */
  refused: Map<string, string>;
  notices: string[];
}

export interface FixOptions {
  /** Type-check the fixed text. It is parsed in any case. */
  verify: boolean;
  /** Whether to apply a suggestion. Left out, none is. */
  accepts?: ((offer: Offer) => boolean | Promise<boolean>) | undefined;
  /** Left out, nothing is written, and the outcomes are those from before fixing. */
  destination?: Destination | undefined;
}

/** The projects that a fix might break. */
export interface DependentProjects {
  all(): Promise<Project[]>;
  /** Whether errors that the project finds in a file count. */
  answersFor(project: Project, file: string): boolean;
}

/** What fixing needs from the run around it. */
export interface FixEnvironment {
  cwd: string;
  signal: AbortSignal;
  /** Each text that is not the one on disk. */
  overlay: Overlay;
  /** The files whose text did not come from the disk, so that no link leads to it. */
  unsaved: ReadonlySet<string>;
  dependents: DependentProjects;
  /** The problems that may be fixed. */
  problemsOf: (file: LintedFile) => readonly LintMessage[];
  lint: (
    files: readonly LintedFile[],
    state: ProjectState,
    onResult: (file: LintedFile, result: FileResult) => void,
  ) => Promise<void>;
  /** Gives only what the parser finds. */
  parse: (file: FileToLint) => Promise<FileResult>;
  withChecker: <Result>(use: (checker: Checker) => Promise<Result>) => Promise<Result>;
  measure: <Result>(phase: string, work: () => Promise<Result>) => Promise<Result>;
  onProgress?: ((status: string) => void) | undefined;
}
