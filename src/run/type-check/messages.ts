import { findNodeAtLocation, getLocation, parseTree } from 'jsonc-parser';
import { extentOf, type LintMessage } from '../../base/results/message.ts';
import { compareMessages } from '../../base/results/order.ts';
import type { Outcome } from '../../base/results/outcome.ts';
import { LineIndex } from '../../base/text/lines.ts';
import type { Range } from '../../base/text/range.ts';
import type { Diagnostic } from '../../compiler/programs/diagnostics.ts';
import type { Project } from '../../compiler/projects/project.ts';

export type Placed = Diagnostic & { file: string };

/** An error about the options or the whole Program goes to the tsconfig as its author wrote it, or to `fallback`. */
export function placed(
  diagnostic: Diagnostic,
  project: Project,
  fallback: string,
  textOf: (file: string) => string,
): Placed {
  const { file, range } = diagnostic;
  const translated = file === undefined ? undefined : project.tsconfigTexts().get(file);
  if (file !== undefined && translated === undefined) return { ...diagnostic, file };
  const home = project.origin === undefined ? fallback : (file ?? project.origin);
  const own = translated && project.origin && sameOptionIn(textOf(home), translated, range[0]);
  return { ...diagnostic, file: home, range: own || [0, 0], related: [] };
}

/** `undefined` for an option that is inherited. */
function sameOptionIn(original: string, translated: string, offset: number): Range | undefined {
  const { path, isAtPropertyKey } = getLocation(translated, offset);
  const tree = parseTree(original);
  const value = tree && findNodeAtLocation(tree, path);
  const node = isAtPropertyKey ? value?.parent?.children?.[0] : value;
  return node && [node.offset, node.offset + node.length];
}

/** Adds the errors of one file to what its rules found. */
export function withErrors({ path, result }: Outcome, text: string, diagnostics: readonly Diagnostic[]): Outcome {
  const lines = new LineIndex(text);
  // Several projects may compile one file.
  const distinct = new Map(diagnostics.map((each) => [JSON.stringify([each.range, each.code, each.text]), each]));
  const fatal = result.messages.filter((message) => message.fatal && message.ruleId === null);
  const errors = [...distinct.values()]
    .map((diagnostic) => problemOf(diagnostic, lines))
    // Our parser has reported the first syntax error.
    .filter((error) => !fatal.some(({ line, message }) => line === error.line && message.endsWith(error.message)));
  return { path, text, result: { ...result, messages: [...result.messages, ...errors].sort(compareMessages) } };
}

function problemOf({ file, range, code, text, related }: Diagnostic, lines: LineIndex): LintMessage {
  const notes = related
    .filter((note) => note.file === file)
    .map((note) => ({ message: note.text, ...extentOf(note.range, lines) }));
  return {
    ruleId: `TS${code}`,
    severity: 2,
    message: text,
    ...extentOf(range, lines),
    ...(notes.length > 0 && { related: notes }),
  };
}
