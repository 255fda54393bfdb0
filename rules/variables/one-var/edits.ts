import type { Edit, Source, TSESTree } from 'tslint-ng';
import { isStatementListParent, statementsOf } from 'tslint-ng/ast';

type Declaration = TSESTree.VariableDeclaration;

/** The statement just before, if it declares variables in the same way. */
export function twinBefore(node: Declaration): Declaration | undefined {
  if (!isStatementListParent(node.parent)) return undefined;
  const statements: readonly TSESTree.Node[] = statementsOf(node.parent)!;
  const previous = statements[statements.indexOf(node) - 1];
  const isTwin =
    previous?.type === 'VariableDeclaration' && previous.kind === node.kind && previous.declare === node.declare;
  return isTwin ? previous : undefined;
}

function keywordsOf(node: Declaration, source: Source): TSESTree.Token[] {
  return source.tokensOf([node.range[0], node.declarations[0].range[0]]);
}

export function joinWithPrevious(node: Declaration, source: Source): Edit[] | undefined {
  const previous = twinBefore(node);
  if (!previous) return undefined;
  const [, end] = previous.range;
  return [
    { range: [source.text[end - 1] === ';' ? end - 1 : end, end], text: ',' },
    ...keywordsOf(node, source).map(({ range: [from, to] }): Edit => ({
      range: [from, source.text[to] === ' ' ? to + 1 : to],
      text: '',
    })),
  ];
}

/** Gives each variable a statement. As the body of an `if` or a loop, there is room for only one. */
export function split(node: Declaration, source: Source): Edit[] | undefined {
  const isExported = node.parent.type === 'ExportNamedDeclaration';
  if (!isExported && !isStatementListParent(node.parent)) return undefined;
  const keywords = [...(isExported ? ['export'] : []), ...keywordsOf(node, source).map(({ value }) => value)].join(' ');
  return node.declarations.slice(1).flatMap((declarator): Edit[] => {
    const comma = source.tokenBefore(declarator)!;
    const [start] = declarator.range;
    return [
      { range: comma.range, text: comma.range[1] === start ? '; ' : ';' },
      { range: [start, start], text: `${keywords} ` },
    ];
  });
}
