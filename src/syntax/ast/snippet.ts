import { createRequire } from 'node:module';
import type { TSESTree } from '@typescript-eslint/types';
import { LineIndex } from '../../base/text/lines.ts';
import type { Scopes } from '../scopes.ts';
import { defaultSourceType, type SourceType } from '../source-kinds.ts';
import type { Source } from '../source.ts';
import type * as Parser from './snippet-parser.ts';

interface SnippetOptions {
  /** `snippet.ts` by default. The extension picks the language. */
  filename?: string;
  sourceType?: SourceType;
}

/** A tree, with the `source` and `scopes` that a rule would be given for it. */
export interface Snippet {
  ast: TSESTree.Program;
  source: Source;
  scopes: Scopes;
}

/** What `parseSnippet` throws. */
export class SnippetSyntaxError extends SyntaxError {
  override readonly name = 'SnippetSyntaxError';
  readonly fileName: string;
  /** The offset in the text. */
  readonly index: number;
  /** From 1. */
  readonly lineNumber: number;
  /** From 0, as in a node's `loc`. The message counts from 1, as editors do. */
  readonly column: number;

  constructor(reason: string, fileName: string, text: string, index: number) {
    const { line, column } = new LineIndex(text).positionAt(index);
    super(`${fileName}:${line}:${column + 1}: ${reason}`);
    this.fileName = fileName;
    this.index = index;
    this.lineNumber = line;
    this.column = column;
  }
}

/** Parses code as the linter would a file. The first call loads the parser. */
export function parseSnippet(code: string, options: SnippetOptions = {}): Snippet {
  const { filename = 'snippet.ts', sourceType = defaultSourceType(filename) } = options;
  const parser = createRequire(import.meta.url)('#parser') as typeof Parser;
  const text = code.replace(/^\uFEFF/u, '');
  try {
    const { source, scopes } = parser.parseWithScopes(filename, text, sourceType);
    return { ast: source.ast, source, scopes };
  } catch (error) {
    if (!(error instanceof parser.ParseError)) throw error;
    throw new SnippetSyntaxError(error.message, filename, text, Math.min(error.offset, text.length));
  }
}
