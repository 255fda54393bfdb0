// The user's own `tslint`. The types here cover the little of its API that we call.
import { createRequire } from 'node:module';
import path from 'node:path';
import type ts from 'typescript';
import { anyFileIn, resolveRequire } from '../../base/files/packages.ts';
import { redirectTypeScriptRequires } from '../../compiler/classic/redirect.ts';

export interface TslintRuleClass {
  new (options: {
    ruleName: string;
    ruleArguments: unknown[];
    ruleSeverity: string;
    disabledIntervals: [];
  }): TslintRule;
  metadata?: Metadata;
}

export interface Metadata {
  typescriptOnly?: boolean;
  /** Loosely a JSON schema. `null` if the rule takes no options. */
  options?: unknown;
  optionsDescription?: string;
  optionExamples?: unknown;
}

export interface TslintRule {
  isEnabled(): boolean;
  apply(sourceFile: ts.SourceFile): Failure[];
  applyWithProgram?(sourceFile: ts.SourceFile, program: ts.Program): Failure[];
}

export interface Failure {
  getFailure(): string;
  getStartPosition(): { getPosition(): number };
  getEndPosition(): { getPosition(): number };
  getFix(): Replacement | Replacement[] | undefined;
}

export interface Replacement {
  start: number;
  length: number;
  text: string;
}

export const NOT_INSTALLED = 'The package "tslint" is not installed. Run `npm install --save-dev tslint`.';

/** The main file of the `tslint` that a config file would import, or else that of the working folder. */
export function findTslint(configFile: string, cwd: string | undefined): string | undefined {
  return resolveRequire('tslint', configFile) ?? (cwd && resolveRequire('tslint', anyFileIn(cwd)));
}

/** Runs a module of TSLint's or a rule's, on our TypeScript. */
export function requireModule(file: string): unknown {
  redirectTypeScriptRequires();
  return createRequire(file)(file);
}

/** A rule that cannot work says so once on the console, and then finds nothing. This makes it throw each time. */
export function makeWarningsThrow(tslint: string): void {
  (requireModule(path.join(tslint, '../error.js')) as Record<string, unknown>)['showWarningOnce'] = throwWarning;
}

function throwWarning(message: string): never {
  throw new Error(message.replace(/^Warning: /, '').replace(/\s+/g, ' '));
}
