import type { GlobalAccess } from '../config/settings.ts';
import type { SourceType } from '../files/languages.ts';
import type { Range } from '../text/range.ts';

/** Given to a tester, these apply to each case that does not give its own. */
export interface TestSettings {
  options?: readonly unknown[];
  /** `file.ts` by default. The extension picks the language. */
  filename?: string;
  sourceType?: SourceType;
  globals?: Readonly<Record<string, GlobalAccess>>;
  /** Laid over a strict tsconfig for the newest ECMAScript, with no DOM. */
  compilerOptions?: Readonly<Record<string, unknown>>;
  /** Further files of the Program, by relative path. */
  files?: Readonly<Record<string, string>>;
}

export interface TestCase extends TestSettings {
  code: string;
  name?: string;
}

/** Each expected report is marked in the code, as in `[|delete list[0]|]`. Marks may nest. */
export interface InvalidCase extends TestCase {
  /** One for all reports, or one for each, in the order in which their marks open. */
  messageId?: string | readonly string[];
  /** The same for the text of the message, of which a string needs to be only a part. */
  message?: string | RegExp | readonly (string | RegExp)[];
  /** The code after all passes of fixing. Required if the rule fixes anything. */
  output?: string | null;
  /** The code after each suggestion, for all reports in order. Required if the rule suggests anything. */
  suggestions?: readonly string[] | null;
}

/** Takes the marks out of a case's code. */
export function readMarks(marked: string): { code: string; ranges: Range[] } {
  const ranges: [number, number][] = [];
  const open: [number, number][] = [];
  let removed = 0;
  const code = marked.replace(/\[\||\|\]/g, (mark: string, offset: number) => {
    const position = offset - removed;
    if (mark === '[|') open.push(ranges[ranges.push([position, position]) - 1]!);
    else if (open.length > 0) open.pop()![1] = position;
    else return mark;
    removed += mark.length;
    return '';
  });
  if (open.length > 0) throw new Error('A `[|` in the case has no `|]`.');
  return { code, ranges };
}

export function withMarks(code: string, ranges: readonly Range[]): string {
  const marks = ranges.flatMap(([start, end]) =>
    start === end
      ? [{ at: start, order: 1, text: '[||]' }]
      : [
          { at: start, order: 2, text: '[|' },
          { at: end, order: 0, text: '|]' },
        ],
  );
  return marks
    .sort((a, b) => b.at - a.at || b.order - a.order)
    .reduce((text, mark) => text.slice(0, mark.at) + mark.text + text.slice(mark.at), code);
}
