import type { Source, TSESTree } from 'tslint-ng';
import { isLoop, isTokenOnSameLine } from 'tslint-ng/ast';
import { continuesExpression } from '../../shared/edits/continuation.ts';

/** The statement that ends another one, such as a loop's body. */
function tailOf(node: TSESTree.Node): TSESTree.Statement | undefined {
  if (node.type === 'IfStatement') return node.alternate ?? node.consequent;
  if (node.type === 'LabeledStatement' || node.type === 'WithStatement') return node.body;
  return isLoop(node) && node.type !== 'DoWhileStatement' ? node.body : undefined;
}

/** Whether an `else` after the block would belong to an `if` inside it, were the braces gone. */
export function preventsDanglingElse(block: TSESTree.BlockStatement, source: Source): boolean {
  for (let node: TSESTree.Node | undefined = block.body.at(-1); node; node = tailOf(node)) {
    if (node.type === 'IfStatement' && !node.alternate) return source.tokenAfter(block)?.value === 'else';
  }
  return false;
}

/** Whether the statement ends in a semicolon or a block, so that nothing after it can become a part of it. */
export function isTerminated(statement: TSESTree.Node, source: Source): boolean {
  let last = statement;
  for (let tail = tailOf(last); tail; tail = tailOf(last)) last = tail;
  return source.text[last.range[1] - 1] === ';' || /^(?:Block|Switch|Try)Statement$/u.test(last.type);
}

/** Whether the block's last statement may run into the code after the block, were the braces gone. */
export function reliesOnClosingBrace(block: TSESTree.BlockStatement, source: Source): boolean {
  const statement = block.body.at(-1);
  const next = source.tokenAfter(block);
  if (!statement || !next || isTerminated(statement, source)) return false;
  const last = source.lastToken(statement);
  return isTokenOnSameLine(last, next) || continuesExpression(next) || last.value === '++' || last.value === '--';
}
