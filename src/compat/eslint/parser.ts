// The parser that plugins get for the files that a linted file imports.
import { createRequire, Module } from 'node:module';
import { fileURLToPath } from 'node:url';
import { visitorKeys } from '@typescript-eslint/visitor-keys';
import { LineIndex } from '../../base/text/lines.ts';
import { makeLocationsPlain } from '../../syntax/parse/location.ts';
import { parse, ParseError } from '../../syntax/parse/parse.ts';
import type { SourceType } from '../../syntax/source-kinds.ts';
import { Source } from '../../syntax/source.ts';
import { completeTree, type CompleteTree } from './tree.ts';

interface ParserOptions {
  filePath?: string;
  sourceType?: SourceType;
  ecmaFeatures?: { jsx?: boolean };
}

function parseText(text: string, { filePath, sourceType = 'module', ecmaFeatures }: ParserOptions = {}): CompleteTree {
  try {
    const file = parse(filePath ?? `text.${ecmaFeatures?.jsx ? 'tsx' : 'ts'}`, text, sourceType);
    makeLocationsPlain(file.nodes, file.lines);
    const ast = completeTree(new Source(file));
    // A parser's tree has no cycles.
    for (const node of file.nodes) Reflect.set(node, 'parent', undefined);
    return ast;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { line: lineNumber, column } = new LineIndex(text).positionAt(error.offset);
    throw Object.assign(error, { index: error.offset, lineNumber, column });
  }
}

export const parser = {
  /** Its trees are that parser's, and rules tell by this name whether they may meet TypeScript. */
  meta: { name: 'typescript-eslint/parser' },
  parse: parseText,
  parseForESLint: (text: string, options?: ParserOptions) => ({ ast: parseText(text, options), visitorKeys }),
};

/** Plugins for ESLint 8 `require` the parser. Nothing else requires this file, so it can stand for the parser. */
export const parserPath: string = fileURLToPath(import.meta.url);
createRequire(parserPath).cache[parserPath] = Object.assign(new Module(parserPath), { exports: parser, loaded: true });
