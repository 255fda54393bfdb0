import { defineRule, option, type Source, type TSESTree, type ValueOf } from 'tslint-ng';
import { isElseIf, replaceApart } from 'tslint-ng/ast';
import { reliesOnClosingBrace, preventsDanglingElse } from './shared/braces.ts';

const styleOption = option
  .choice(['all', 'multi', 'multi-line', 'multi-or-nest'])
  .default('all')
  .describe(
    'Where braces belong. `all`: everywhere. `multi`: only around several statements. `multi-line`: at least where the body does not end on the line of its head. `multi-or-nest`: only where the body spans lines.',
  );

/** A declaration other than `var` cannot be a body by itself. */
function needsBlock(statement: TSESTree.Node): boolean {
  if (statement.type === 'VariableDeclaration') return statement.kind !== 'var';
  return statement.type.endsWith('Declaration');
}

/** A semicolon on a line of its own does not count. */
function lastWordOf(statement: TSESTree.Node, source: Source): TSESTree.Token {
  const last = source.lastToken(statement);
  return last.value === ';' ? source.tokenBefore(last)! : last;
}

function spansLines(statement: TSESTree.Node, source: Source): boolean {
  const { start, end } = statement.loc;
  return start.line < end.line && start.line < lastWordOf(statement, source).loc.end.line;
}

/** `undefined` where either form will do. */
function wantsBraces(
  body: TSESTree.Statement,
  style: ValueOf<typeof styleOption>,
  source: Source,
): boolean | undefined {
  if (style === 'all') return true;
  const isBlock = body.type === 'BlockStatement';
  if (isBlock && (body.body.length !== 1 || needsBlock(body.body[0]!) || preventsDanglingElse(body, source)))
    return true;
  switch (style) {
    case 'multi':
      return false;
    case 'multi-line':
      return source.tokenBefore(body)!.loc.end.line < lastWordOf(body, source).loc.end.line ? true : undefined;
    case 'multi-or-nest': {
      const statement = isBlock ? body.body[0]! : body;
      return spansLines(statement, source) || (isBlock && source.commentsBefore(statement).length > 0);
    }
  }
}

function branchesOf(chain: TSESTree.IfStatement): TSESTree.Statement[] {
  const branches: TSESTree.Statement[] = [];
  let rest: TSESTree.Statement | null = chain;
  for (; rest?.type === 'IfStatement'; rest = rest.alternate) branches.push(rest.consequent);
  return rest ? [...branches, rest] : branches;
}

export default defineRule({
  name: 'curly',
  summary: 'Finds bodies of `if`, `else` and loops that break the chosen style of braces.',
  why: 'Without braces, a second statement that is added to a body looks like a part of it and is not.',
  examples: {
    bad: ['if (dirty) save();', { code: 'if (dirty) {\n  save();\n}', options: ['multi'] }],
    good: ['if (dirty) {\n  save();\n}', { code: 'if (dirty) save();', options: ['multi-line'] }],
  },
  fixable: true,
  options: [
    styleOption,
    option.choice(['consistent']).describe('If one branch of an `if` chain has to have braces, all do.'),
  ],
  messages: {
    missing: 'This body has no braces. Put it in a block.',
    needless: 'These braces hold a single statement. Remove them.',
  },
  visit({ source, options: [style, consistent], report }) {
    function check(body: TSESTree.Statement, wanted: boolean | undefined): void {
      if (body.type !== 'BlockStatement') {
        if (wanted) report({ node: body, messageId: 'missing', fix: (edit) => edit.wrap(body, '{ ', ' }') });
      } else if (wanted === false) {
        const inside = source
          .textOf(body)
          .slice(1, -1)
          .replace(/^ +| +$/gu, '');
        const fix = reliesOnClosingBrace(body, source) ? undefined : () => replaceApart(body, inside, source);
        report({ node: body, messageId: 'needless', fix });
      }
    }

    return {
      IfStatement(node) {
        if (isElseIf(node)) return;
        const branches = branchesOf(node);
        const wishes = branches.map((body) => wantsBraces(body, style, source));
        const forAll = consistent && branches.some((body, index) => wishes[index] ?? body.type === 'BlockStatement');
        branches.forEach((body, index) => check(body, forAll ?? wishes[index]));
      },
      'DoWhileStatement, ForInStatement, ForOfStatement, ForStatement, WhileStatement'({
        body,
      }: {
        body: TSESTree.Statement;
      }) {
        check(body, wantsBraces(body, style, source));
      },
    };
  },
});
