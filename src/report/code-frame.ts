import type { ChalkInstance } from 'chalk';
import { startColumnOf, type Extent } from '../base/results/message.ts';
import type { LineIndex } from '../base/text/lines.ts';
import { plain } from './terminal.ts';

export interface Marker extends Extent {
  symbol: string;
  label?: string;
  paint: (text: string) => string;
}

const MAX_MARKED_LINES = 3;
const MAX_WIDTH = 140;
const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\uFF01-\uFF60]/u;

/** The marked lines of a file with one line of context, in order of position. */
export function codeFrame(lines: LineIndex, markers: readonly Marker[], chalk: ChalkInstance): string[] {
  const lastLineOf = ({ line, endLine }: Marker): number => Math.min(endLine, line + MAX_MARKED_LINES - 1);
  const shown = new Set<number>();
  for (const marker of markers) {
    if (marker === markers[0] && marker.line > 1 && lines.lineText(marker.line - 1).trim()) shown.add(marker.line - 1);
    for (let line = marker.line; line <= lastLineOf(marker); line++) shown.add(line);
  }
  const numbers = [...shown].sort((a, b) => a - b);
  const gutter = (label: string, bar: string = '│'): string =>
    chalk.dim(`  ${label.padStart(String(numbers.at(-1)).length)} ${bar}`);

  return numbers.flatMap((line, index) => {
    const text = lines.lineText(line);
    const here = markers.filter((marker) => marker.line <= line && line <= lastLineOf(marker));
    const startOf = (marker: Marker): number =>
      marker.line === line ? startColumnOf(marker) - 1 : text.search(/\S|$/);
    // A minified line is shown from shortly before its mark.
    const from = here[0] && text.length > MAX_WIDTH ? Math.max(0, startOf(here[0]) - MAX_WIDTH / 4) : 0;
    const to = from + MAX_WIDTH;
    const lead = from > 0 ? '…' : '';
    const marks = here.flatMap((marker) => {
      const start = startOf(marker);
      if (start < from || start > to) return [];
      const end = Math.min(marker.endLine === line ? marker.endColumn - 1 : text.length, to);
      const underline = marker.symbol.repeat(Math.max(1, widthOf(text.slice(start, end))));
      const label = marker.label && line === lastLineOf(marker) ? ` ${plain(marker.label)}` : '';
      return `${gutter('')} ${' '.repeat(widthOf(lead + text.slice(from, start)))}${marker.paint(underline + label)}`;
    });
    const code = lead + plain(text.slice(from, to)).replaceAll('\t', '  ') + (text.length > to ? '…' : '');
    const gap = index > 0 && numbers[index - 1] !== line - 1 ? [gutter('', '┆')] : [];
    return [...gap, `${gutter(String(line))} ${code}`.trimEnd(), ...marks];
  });
}

function widthOf(text: string): number {
  let width = 0;
  for (const char of text)
    width += char < '\x7f' ? (char === '\t' ? 2 : 1) : WIDE.test(char) ? 2 : /\p{M}/u.test(char) ? 0 : 1;
  return width;
}
