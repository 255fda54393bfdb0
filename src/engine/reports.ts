import { extentOf, type LintMessage, type TextEdit } from '../base/results/message.ts';
import { changesOnlyBom } from '../base/text/bom.ts';
import type { Edit, Range } from '../base/text/range.ts';
import type { AnyRule } from '../rule/adapter.ts';
import type { Message, Place, Report } from '../rule/definition.ts';
import { editor, type Fix } from '../rule/editor.ts';
import type { Source } from '../syntax/source.ts';
import type { EditedFile } from './fix-hazards/edited-file.ts';
import { hazardOf } from './fix-hazards/index.ts';

type Text = Pick<Source, 'text' | 'offsetAt' | 'positionAt'>;

/** Turns what a rule reports into a message. Throws where the rule broke its contract. Only a tree shows a fix's hazards. */
export function toMessage(
  report: Report,
  ruleId: string,
  rule: AnyRule,
  severity: 1 | 2,
  file: EditedFile | { source: Text },
): LintMessage {
  const { source } = file;
  const range = rangeOfPlace(report, source);
  const { messageId } = report;
  const message: LintMessage = {
    ruleId,
    severity,
    message: textOf(report, rule),
    messageId,
    ...extentOf(range, source),
  };
  const suggestions: NonNullable<LintMessage['suggestions']> = [];

  if (report.fix && !rule.fixable) throw new Error('It reported a fix, but does not declare `fixable: true`.');
  const edits = report.fix ? editsOf(report.fix) : [];
  const fix = joinEdits(edits, source);
  const hazard = fix && !changesOnlyBom(fix) && 'scopes' in file && hazardOf(fix, edits, range, file);
  if (hazard) suggestions.push({ desc: `Apply the fix, although ${hazard}.`, messageId, fix });
  else if (fix) message.fix = fix;

  for (const suggestion of report.suggestions ?? []) {
    const edit = joinEdits(editsOf(suggestion.fix), source);
    if (edit) suggestions.push({ desc: textOf(suggestion, rule), messageId: suggestion.messageId, fix: edit });
  }
  if (suggestions.length > 0) message.suggestions = suggestions;
  if (report.related?.length) {
    message.related = report.related.map((other) => ({
      message: textOf(other, rule),
      ...extentOf(rangeOfPlace(other, source), source),
    }));
  }
  return message;
}

function rangeOfPlace(place: Place, source: Text): Range {
  if ('node' in place) return place.node.range;
  return 'range' in place ? place.range : [source.offsetAt(place.loc.start), source.offsetAt(place.loc.end)];
}

function textOf({ messageId, data }: Message, rule: AnyRule): string {
  const template = rule.messages[messageId];
  if (template === undefined) throw new Error(`It has no message with the id "${messageId}".`);
  return template.replace(/\{\{\s*(\w+)\s*\}\}/g, (_, name: string) => {
    const value = data?.[name];
    if (value === undefined) throw new Error(`It gave no value for {{${name}}} in the message "${messageId}".`);
    return String(value);
  });
}

function editsOf(fix: Fix): Edit[] {
  return [fix(editor) ?? []].flat().sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
}

/** One edit that spans all of a fix's edits, so that they apply together or not at all. */
function joinEdits(edits: readonly Edit[], { text: original }: Text): TextEdit | undefined {
  if (edits.length === 0) return undefined;
  if (edits.length === 1 && changesOnlyBom(edits[0]!)) return edits[0];
  const start = edits[0]!.range[0];
  let end = start;
  let text = '';
  for (const edit of edits) {
    const [from, to] = edit.range;
    if (from < end) throw new Error('The edits of one fix overlap.');
    if (!(from >= 0 && from <= to && to <= original.length)) throw new Error('An edit lies outside the file.');
    text += original.slice(end, from) + withLineEnds(edit, original);
    end = to;
  }
  return text === original.slice(start, end) ? undefined : { range: [start, end], text };
}

/** A new line ends as the line that the edit starts on does. */
function withLineEnds({ range: [start, end], text }: Edit, original: string): string {
  // Where the replaced text has a bare LF, one in the new text may have been moved, and must stay as it is.
  if (!text.includes('\n') || /[^\r]\n/.test(original.slice(start, end))) return text;
  if (!original.includes('\n') && original.includes('\r')) return text.replaceAll('\n', '\r');
  const next = original.indexOf('\n', start);
  const nearest = next === -1 ? original.lastIndexOf('\n') : next;
  return original[nearest - 1] === '\r' ? text.replace(/(?<!\r)\n/g, '\r\n') : text;
}
