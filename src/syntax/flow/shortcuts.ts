import type { TSESTree } from '@typescript-eslint/types';

// Answers that the syntax alone gives, so that most functions never get a graph. `false` means "not sure".

export type TestedLoop = TSESTree.DoWhileStatement | TSESTree.ForStatement | TSESTree.WhileStatement;

/** Only a literal counts, and only in a loop: `if (false)` and `while (false)` are left to other rules. */
export function isEndless({ test }: TestedLoop): boolean {
  return !test || (test.type === 'Literal' && Boolean(test.value));
}

/** The node ends in a jump. */
export function neverCompletes(node: TSESTree.Node): boolean {
  let last: TSESTree.Node | undefined = node.type === 'SwitchCase' ? node.consequent.at(-1) : node;
  while (last?.type === 'BlockStatement') last = last.body.at(-1);
  switch (last?.type) {
    case 'BreakStatement':
    case 'ContinueStatement':
    case 'ReturnStatement':
    case 'ThrowStatement':
      return true;
    default:
      return false;
  }
}

/** Some path leads from the statement's start to its end. */
export function passesThrough(node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'BreakStatement':
    case 'ContinueStatement':
    case 'ReturnStatement':
    case 'ThrowStatement':
      return false;
    case 'BlockStatement':
    case 'TSModuleBlock':
      return node.body.every(passesThrough);
    case 'IfStatement':
      return !node.alternate || passesThrough(node.consequent) || passesThrough(node.alternate);
    case 'ForStatement':
    case 'WhileStatement':
      return !isEndless(node);
    case 'DoWhileStatement':
      return !isEndless(node) && passesThrough(node.body);
    case 'SwitchStatement':
      return node.cases.every(({ test }) => test) || node.cases.some(reachesBreak);
    case 'TryStatement':
      return passesThrough(node.block) && (!node.finalizer || passesThrough(node.finalizer));
    case 'LabeledStatement':
    case 'TSModuleDeclaration':
    case 'WithStatement':
      return !node.body || passesThrough(node.body);
    case 'ExportNamedDeclaration':
      return !node.declaration || passesThrough(node.declaration);
    default:
      return true;
  }
}

function reachesBreak({ consequent }: TSESTree.SwitchCase): boolean {
  const first = consequent.find((statement) => !passesThrough(statement));
  return first?.type === 'BreakStatement' && !first.label;
}
