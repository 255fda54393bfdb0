import type { Fix, Source, TSESTree } from 'tslint-ng';
import { isFunction, needsPrecedingSemicolon } from 'tslint-ng/ast';

function statementText(expression: TSESTree.Expression, source: Source): string {
  const text = source.textOf(expression);
  return /^(?:\{|(?:async\s+)?function\b|class\b)/u.test(text) ? `(${text});` : `${text};`;
}

export function wrapInBraces(body: TSESTree.Expression, source: Source): Fix {
  return (edit) => edit.replace(source.outerRange(body), `{ ${statementText(body, source)} }`);
}

export function isFinalStatement(statement: TSESTree.ReturnStatement): boolean {
  const { parent } = statement;
  return parent.type === 'BlockStatement' && isFunction(parent.parent) && parent.body.at(-1) === statement;
}

/** Makes the returned value a statement of its own, and keeps the `return` unless the function ends there anyway. */
export function splitReturn(statement: TSESTree.ReturnStatement, value: TSESTree.Expression, source: Source): Fix {
  return (edit) => {
    const text = statementText(value, source) + (isFinalStatement(statement) ? '' : ' return;');
    if (statement.parent.type !== 'BlockStatement') return edit.replace(statement, `{ ${text} }`);
    const runsOn = /^[([`/<+-]/u.test(text) && needsPrecedingSemicolon(statement, source);
    return edit.replace(statement, runsOn ? `;${text}` : text);
  };
}
