import type { Extent, LintMessage, TextEdit } from '../../base/results/message.ts';
import type { AdaptedMessage } from '../../rule/adapter.ts';
import { editor } from '../../rule/editor.ts';
import type { EslintEdit, EslintReport, EslintRule, Wording } from './contract.ts';

const fixer = {
  insertTextAfter: editor.insertAfter,
  insertTextAfterRange: editor.insertAfter,
  insertTextBefore: editor.insertBefore,
  insertTextBeforeRange: editor.insertBefore,
  replaceText: editor.replace,
  replaceTextRange: editor.replace,
  remove: editor.remove,
  removeRange: editor.remove,
};

/** `report` takes one object, or else `(node, loc?, message, data?, fix?)`. */
export function reportIn(given: readonly unknown[]): EslintReport {
  if (given.length === 1) return given[0] as EslintReport;
  const [node, loc, message, data, fix] = typeof given[1] === 'string' ? given.toSpliced(1, 0, undefined) : given;
  return { node, loc, message, data, fix } as EslintReport;
}

/** Throws where the rule broke ESLint's contract. */
export function messageOfReport(report: EslintReport, rule: EslintRule, text: string): AdaptedMessage {
  const fix = editOf(report, text);
  if (fix && !rule.meta?.fixable) throw new Error('It reported a fix, but does not declare `meta.fixable`.');
  const suggestions: LintMessage['suggestions'] = (report.suggest ?? []).flatMap((suggestion) => {
    const desc = textOf(suggestion.desc, suggestion, rule);
    const edit = editOf(suggestion, text);
    return edit ? { desc, ...idOf(suggestion), fix: edit } : [];
  });
  return {
    message: textOf(report.message, report, rule),
    ...idOf(report),
    ...extentOf(report),
    ...(fix && { fix }),
    ...(suggestions.length > 0 && { suggestions }),
  };
}

function idOf({ messageId }: Wording): { messageId?: string } {
  return messageId ? { messageId } : {};
}

function textOf(written: string | undefined, { messageId, data }: Wording, rule: EslintRule): string {
  const template = messageId ? rule.meta?.messages?.[messageId] : written;
  if (template === undefined) {
    throw new Error(messageId ? `It has no message with the id "${messageId}".` : 'It reported no message.');
  }
  return String(template).replace(/\{\{([^{}]+)\}\}/g, (placeholder, name: string) =>
    data && name.trim() in data ? String(data[name.trim()]) : placeholder,
  );
}

/** A single position ends where it starts. One before the first line or column moves there, but for column -1. */
function extentOf({ node, loc }: EslintReport): Extent {
  const place = loc ?? node?.loc;
  if (!place) throw new Error('It reported neither a node nor a location.');
  const start = 'start' in place ? place.start : place;
  const end = ('end' in place && place.end) || start;
  const fromOne = (value: number): number => (value > 1 ? value : 1);
  return {
    line: fromOne(start.line),
    column: start.column === -1 ? 0 : fromOne(start.column + 1),
    endLine: fromOne(end.line),
    endColumn: fromOne(end.column + 1),
  };
}

/** One edit that spans all of a fix's edits. Unlike ours, it keeps its line ends and is never demoted. */
function editOf({ fix }: Wording, original: string): TextEdit | undefined {
  const given = typeof fix === 'function' ? fix(fixer) : undefined;
  if (!given) return undefined;
  const edits: EslintEdit[] = Symbol.iterator in given ? [...given] : [given];
  edits.sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
  const start = edits[0]?.range[0];
  // An edit at -1 is of the BOM. ESLint never applies one that runs backwards.
  if (start === undefined || !edits.every(({ range: [from, to] }) => from >= -1 && from <= to)) return undefined;
  let end = start;
  let text = '';
  for (const edit of edits) {
    if (edit.range[0] < end) throw new Error('The edits of one fix overlap.');
    text += original.substring(end, edit.range[0]) + edit.text;
    end = edit.range[1];
  }
  return { range: [Math.min(start, original.length), Math.min(end, original.length)], text };
}
