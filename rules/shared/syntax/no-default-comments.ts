import type { Source, TSESTree } from 'tslint-ng';
import { regexFrom } from '../options/patterns.ts';

/** The comment after the last case that says that `default` is left out on purpose. `pattern` is the user's own. */
export function noDefaultCommentOf(
  { cases }: TSESTree.SwitchStatement,
  pattern: string | undefined,
  source: Source,
): TSESTree.Comment | undefined {
  const last = cases.at(-1);
  const comment = last && source.commentsAfter(last).at(-1);
  const regex = pattern === undefined ? /^no default$/iu : regexFrom(pattern);
  return comment && regex.test(comment.value.trim()) ? comment : undefined;
}
