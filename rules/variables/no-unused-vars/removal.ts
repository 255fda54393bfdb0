import type { Edit, Fix, Range, Source, TSESTree } from 'tslint-ng';
import { needsPrecedingSemicolon } from 'tslint-ng/ast';
import { getOrCreate } from '../../shared/collections.ts';
import { continuesExpression } from '../../shared/edits/continuation.ts';
import { rangeWithLine } from '../../shared/edits/ranges.ts';

type Import = TSESTree.ImportClause | TSESTree.TSImportEqualsDeclaration;

/** Removes a file's unused imports, given in source order. The last one in a list takes the whole list with it. */
export class ImportRemover {
  readonly #source: Source;
  readonly #unusedCounts = new Map<TSESTree.ImportDeclaration, { all: number; named: number }>();

  constructor(source: Source) {
    this.#source = source;
  }

  remove(node: Import): Fix {
    const source = this.#source;
    if (node.type === 'TSImportEqualsDeclaration') return () => removeStatement(node, source);
    const declaration = node.parent as TSESTree.ImportDeclaration;
    const unused = getOrCreate(this.#unusedCounts, declaration, () => ({ all: 0, named: 0 }));
    const { specifiers } = declaration;
    if (++unused.all === specifiers.length) return () => removeStatement(declaration, source);

    const followsDefault = specifiers[0]!.type === 'ImportDefaultSpecifier';
    const emptiesBraces = node.type === 'ImportSpecifier' && followsDefault && ++unused.named === specifiers.length - 1;
    return (edit) => edit.remove(withComma(emptiesBraces ? bracesAround(node, source) : node.range, source));
  }
}

function bracesAround(specifier: TSESTree.ImportSpecifier, source: Source): Range {
  return [source.tokenBefore(specifier, '{').range[0], source.tokenAfter(specifier, '}').range[1]];
}

function withComma(item: Range, source: Source): Range {
  const before = source.tokenBefore(item)!;
  if (before.value === ',') return [before.range[0], item[1]];
  let end = source.tokenAfter(item, ',').range[1];
  while (/\s/u.test(source.text[end]!)) end++;
  return [item[0], end];
}

/** Removes the statement, and its lines if it has them to itself. */
export function removeStatement(statement: TSESTree.Node, source: Source): Edit {
  const keepsApart = continuesExpression(source.tokenAfter(statement)) && needsPrecedingSemicolon(statement, source);
  return keepsApart ? { range: statement.range, text: ';' } : { range: rangeWithLine(statement, source), text: '' };
}
