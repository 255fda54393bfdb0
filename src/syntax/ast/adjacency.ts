import type { TSESTree } from '@typescript-eslint/types';
import { firstIndexFrom } from '../../base/text/range.ts';
import type { Source } from '../source.ts';
import { statementsOf } from './statements.ts';

const WORD_END = /[\p{ID_Continue}$\u200c\u200d]$/u;
const WORD_START = /^[\p{ID_Continue}$\\]/u;
const MERGING_PAIRS = new Set('++ -- ** // /* << >> && || ?? ?. .. => == != <= >= += -= *= /= %= &= |= ^='.split(' '));

/** Whether two pieces of code keep their tokens when joined with no space. `left` must not end in a line comment. */
export function canTokensBeAdjacent(left: string, right: string): boolean {
  const end = left.slice(-2);
  if (end === '' || right === '') return true;
  if (WORD_START.test(right)) {
    // After a regular expression, a word would be read as its flags.
    const endsRegex = end.endsWith('/') && end !== '*/' && left.indexOf('/') < left.length - 1;
    return !WORD_END.test(end) && !endsRegex && !/\d\.$/u.test(end);
  }
  if (right.startsWith('.') && /(?<![\p{ID_Continue}$.])\d[\d_]*$/u.test(left.slice(-64))) return false;
  if (end.endsWith('<') && right.startsWith('!--')) return false;
  return !MERGING_PAIRS.has(end.at(-1)! + right[0]!);
}

/**
 * Whether text that starts with `(`, `[`, `` ` ``, `+`, `-`, `/` or `<`, put where the node starts, would continue the
 * statement before it. False for a node that does not start a statement.
 */
export function needsPrecedingSemicolon(node: TSESTree.Node, source: Source): boolean {
  let statement = node;
  while (statement.parent && !statementsOf(statement.parent)) {
    if (statement.parent.range[0] !== node.range[0]) return false;
    statement = statement.parent;
  }
  const siblings = (statement.parent && statementsOf(statement.parent)) ?? [];
  const previous = siblings[firstIndexFrom(siblings, statement.range[0]) - 1];
  return previous !== undefined && source.text[previous.range[1] - 1] !== ';' && canBeContinued(previous);
}

function canBeContinued(statement: TSESTree.Node): boolean {
  switch (statement.type) {
    case 'IfStatement':
      return canBeContinued(statement.alternate ?? statement.consequent);
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'ForStatement':
    case 'LabeledStatement':
    case 'WhileStatement':
    case 'WithStatement':
      return canBeContinued(statement.body);
    case 'ExportNamedDeclaration':
      return statement.declaration !== null && canBeContinued(statement.declaration);
    case 'ExportDefaultDeclaration':
      return !statement.declaration.type.endsWith('Declaration');
    case 'ReturnStatement':
      return statement.argument !== null;
    case 'VariableDeclaration':
      return Boolean(statement.declarations.at(-1)?.init);
    case 'ExpressionStatement':
    case 'ThrowStatement':
    case 'TSExportAssignment':
      return true;
    default:
      return false;
  }
}
