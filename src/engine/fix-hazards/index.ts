// What an edit can disturb beyond its own text. Every native rule's fix is checked here, so no rule has to know.
import type { TextEdit } from '../../base/results/message.ts';
import type { Edit, Range } from '../../base/text/range.ts';
import type { Source } from '../../syntax/source.ts';
import { removesConstructor } from './constructors.ts';
import { changesDecoratorMetadata } from './decorator-metadata.ts';
import type { EditedFile } from './edited-file.ts';
import { changesIteratorCleanUp } from './iterator-clean-up.ts';
import { dropsComment, joinsStatements, movesExpressionToStart, partsKeywordFromValue } from './neighbouring-text.ts';
import { changesScriptGlobals } from './script-globals.ts';

/**
 * What makes a fix unsafe whichever rule made it, as a clause. Such a fix is offered as a suggestion.
 * `fix` is the one edit that spans all of `edits`.
 */
export function hazardOf(fix: TextEdit, edits: readonly Edit[], reported: Range, file: EditedFile): string | undefined {
  const { source } = file;
  const any = (test: (edit: Edit, file: EditedFile) => boolean): boolean =>
    edits.some((edit) => edit.text !== source.textOf(edit.range) && test(edit, file));
  if (dropsComment(fix, reported, source)) return 'it drops a comment';
  const stretches = mergeAdjacent(edits, source);
  const anyStretch = (test: (edit: TextEdit, source: Source) => boolean): boolean =>
    stretches.some((each) => test(each, source));
  if (anyStretch(joinsStatements)) return 'it joins two statements that no semicolon separates';
  if (anyStretch(partsKeywordFromValue)) return 'its line break ends the statement early';
  if (anyStretch(movesExpressionToStart)) return 'it moves an expression to where it is read as something else';
  if (any(changesDecoratorMetadata)) return 'it may change what `emitDecoratorMetadata` records';
  if (any(removesConstructor)) return 'the function may be used as a constructor';
  if (any(changesIteratorCleanUp)) return "it changes when the loop's iterator is closed";
  if (any(changesScriptGlobals)) return 'the file may run as a script, whose top-level names are global';
  return undefined;
}

/** Makes one edit of those that only white space separates, so that each has unchanged code on both sides. */
function mergeAdjacent(edits: readonly Edit[], source: Source): TextEdit[] {
  const merged: TextEdit[] = [];
  for (const { range, text } of edits) {
    const last = merged.at(-1);
    const gap = last && source.textOf([last.range[1], range[0]]);
    if (last && gap?.trim() === '')
      merged.splice(-1, 1, { range: [last.range[0], range[1]], text: last.text + gap + text });
    else merged.push({ range: [range[0], range[1]], text });
  }
  return merged;
}
