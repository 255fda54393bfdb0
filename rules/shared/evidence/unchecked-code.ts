// Where the compiler infers types but reports no error, a type is only a guess.
import type { Declaration, Source, TSESTree } from 'tslint-ng';
import { getOrCreate } from '../collections.ts';
import type { FileContext, TypedFileContext } from '../contexts.ts';

interface CheckComments {
  /** What `@ts-check` or `@ts-nocheck` says, if the file has one. */
  checksFile: boolean | undefined;
  /** The lines that follow a `@ts-ignore` or a `@ts-expect-error`. */
  silencedLines: Set<number | undefined>;
}

const commentsByFile = new WeakMap<Source, CheckComments>();

function checkCommentsIn(source: Source): CheckComments {
  const comments = source.text.includes('@ts-') ? source.comments : [];
  const first = source.ast.body[0]?.range[0] ?? Infinity;
  const pragma = comments.findLast(
    ({ type, value, range }) => type === 'Line' && range[0] < first && /^\/?\s*@ts-(?:no)?check\b/.test(value),
  );
  const silencers = comments.filter(({ value }) => /@ts-(?:ignore|expect-error)/.test(value));
  return {
    checksFile: pragma && !pragma.value.includes('@ts-nocheck'),
    silencedLines: new Set(silencers.map((comment) => source.tokenAfter(comment)?.loc.start.line)),
  };
}

/** Whether a type error at the node would be reported. */
export function isChecked(node: TSESTree.Node, file: FileContext): boolean {
  const { source, compilerOptions } = file;
  const { checksFile } = getOrCreate(commentsByFile, source, () => checkCommentsIn(source));
  return (checksFile ?? (source.isTypeScript || compilerOptions['checkJs'] === true)) && !isSilenced(node, source);
}

export function isSilenced(node: TSESTree.Node, source: Source): boolean {
  return getOrCreate(commentsByFile, source, () => checkCommentsIn(source)).silencedLines.has(node.loc.start.line);
}

/** Whether one of the declarations is in another file, of JavaScript that is not checked. */
export function areGuessedElsewhere(
  declarations: readonly Declaration[],
  { compilerOptions, types }: TypedFileContext,
): boolean {
  return declarations.some(
    (declaration) =>
      /\.[cm]?jsx?$/.test(declaration.file) && compilerOptions['checkJs'] !== true && !types.nodeOf(declaration),
  );
}
