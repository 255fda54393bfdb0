import type { Encoding } from '../base/files/encoding.ts';
import type { LintMessage, TextEdit } from '../base/results/message.ts';
import type { FileResult } from '../base/results/result.ts';
import type { Project } from '../compiler/projects/project.ts';
import type { LoadedFile } from '../run/load-job.ts';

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
  /** What a suggestion does. */
  desc: string;
}

export interface Fixed {
  path: string;
  before: string;
  after: string;
  encoding: Encoding;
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
