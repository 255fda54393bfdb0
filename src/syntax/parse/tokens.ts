import type { TSESTree } from '@typescript-eslint/types';
import type { LineIndex } from '../../base/text/lines.ts';
import { firstIndexFrom, type Range } from '../../base/text/range.ts';
import { locationOf } from './location.ts';
import type { ConcreteSyntax } from './parsed-file.ts';

/** A file's tokens. Each top-level statement is tokenized when one of its tokens is first needed. */
export class Tokens {
  readonly #statements: (ReturnType<ConcreteSyntax['statements']>[number] & { tokens?: TSESTree.Token[] })[];

  constructor(concrete: ConcreteSyntax) {
    this.#statements = concrete.statements();
  }

  /** The tokens that start in the range, from its start or, with a step of -1, from its end. */
  *within([start, end]: Range, step: 1 | -1 = 1): Generator<TSESTree.Token> {
    const first = Math.max(0, firstIndexFrom(this.#statements, start + 1) - 1);
    const last = firstIndexFrom(this.#statements, end) - 1;
    for (let at = step === 1 ? first : last; at >= first && at <= last; at += step) {
      const part = this.#statements[at]!;
      const tokens = (part.tokens ??= part.tokenize());
      const [from, to] = [firstIndexFrom(tokens, start), firstIndexFrom(tokens, end) - 1];
      for (let index = step === 1 ? from : to; index >= from && index <= to; index += step) yield tokens[index]!;
    }
  }
}

export function tokenAt(
  type: `${TSESTree.Token['type']}`,
  range: Range,
  text: string,
  lines: LineIndex,
): TSESTree.Token {
  const value = text.slice(type === 'PrivateIdentifier' ? range[0] + 1 : range[0], range[1]);
  const loc = locationOf(range, lines);
  const token = { type, value, range, loc } as TSESTree.Token;
  if (token.type === 'RegularExpression') {
    const slash = value.lastIndexOf('/');
    token.regex = { pattern: value.slice(1, slash), flags: value.slice(slash + 1) };
  }
  return token;
}
