// The checker parses a whole project at once, so one file that overflows its stack would fail all the others.
import { TOO_DEEP } from '../../base/limits.ts';
import type { FileResult } from '../../base/results/result.ts';
import { needsNativeParser } from '../../compiler/programs/native-parser.ts';
import { jsonOf, type FileToLint } from '../../engine/file-to-lint.ts';
import type { Session } from '../session.ts';

/** Far below the depth that the checker can parse, and far above what `depthEstimate` gives for most code. */
const SUSPECT_DEPTH = 50_000;

/** Lints a text with no rules, which leaves only what the parser finds. */
export async function parseOnly({ path, text, settings }: FileToLint, session: Session): Promise<FileResult> {
  const bare = jsonOf({ ...settings, rules: {}, inlineConfig: false, plugins: undefined });
  const tree =
    needsNativeParser(text) && !mayBeTooDeep(text) ? await session.workers.parser.treeOf(path, text) : undefined;
  return (
    await session.workers.pool.lint({
      kind: 'lint',
      ...session.forTasks,
      path,
      text,
      tree,
      settings: bare,
      compilerOptions: '{}',
    })
  ).result;
}

/** The fatal result for a file that must be kept from the checker, or `undefined`. */
export async function rejectIfTooDeep(file: FileToLint, session: Session): Promise<FileResult | undefined> {
  if (!mayBeTooDeep(file.text)) return undefined;
  // A worker that dies of it is reported when the file is linted.
  const result = await parseOnly(file, session).catch(() => undefined);
  return result?.messages.some(({ message }) => message.includes(TOO_DEEP)) ? result : undefined;
}

function mayBeTooDeep(text: string): boolean {
  return text.length >= SUSPECT_DEPTH && depthEstimate(text) >= SUSPECT_DEPTH;
}

/** Counts a level for each character of the statements and list items that are open at one place. */
function depthEstimate(text: string): number {
  const opened: number[] = [];
  let depth = 0;
  let deepest = 0;
  for (let index = 0; index < text.length; index++) {
    const char = text[index]!;
    if (char === ',' || char === ';') depth = opened.at(-1) ?? 0;
    else if (char === '(' || char === '[' || char === '{') opened.push(++depth);
    else if (char === ')' || char === ']' || char === '}') depth = opened.pop() ?? depth;
    else if (char > ' ') depth++;
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}
