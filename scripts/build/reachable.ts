// A bundler cannot shake typescript.js: it must keep each statement that might have an effect, and all that it mentions.
import ts from 'typescript';
import { memoized } from '../../src/base/memoized.ts';

/** The statements of typescript.js that declare or fill in what `entry` mentions, at any depth. */
export function reachableFrom(entry: string, library: string): string {
  const statements = bodyOf(parse(library));
  const byName = new Map<string, ts.Statement[]>();
  for (const statement of statements) {
    for (const name of namesDefinedBy(statement)) memoized(byName, name, () => []).push(statement);
  }
  const needed = namesUsedIn(parse(entry), new Set());
  const kept = new Set<ts.Statement>();
  for (const name of needed) {
    for (const statement of byName.get(name) ?? []) {
      kept.add(statement);
      namesUsedIn(statement, needed);
    }
  }
  return statements.flatMap((statement) => (kept.has(statement) ? statement.getText() : [])).join('\n');
}

function parse(text: string): ts.SourceFile {
  return ts.createSourceFile('code.js', text, ts.ScriptTarget.Latest, true);
}

/** All of the library is inside its first function. */
function bodyOf(node: ts.Node): readonly ts.Statement[] {
  const search = (inner: ts.Node): ts.Block | undefined => (ts.isBlock(inner) ? inner : ts.forEachChild(inner, search));
  return search(node)!.statements;
}

function namesDefinedBy(statement: ts.Statement): string[] {
  if (ts.isFunctionDeclaration(statement)) return [statement.name!.text];
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ name }) => name.getText().match(/[\w$]+/g) ?? []);
  }
  if (!ts.isExpressionStatement(statement)) return [];
  // A namespace's body, or `name.member = …`. The language service's `__export(…)` lists are left out on purpose.
  const filled = /\}\)\((\w+) \|\| \(\1 = \{\}\)\);$|^(?!module\.)(\w+)\.[\w.]+ = /.exec(statement.getText());
  return filled ? [filled[1] ?? filled[2]!] : [];
}

/** No local of the library has the name of a top-level declaration, so scopes need no care. */
function namesUsedIn(node: ts.Node, names: Set<string>): Set<string> {
  if (ts.isIdentifier(node)) {
    const isName = (node.parent as ts.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(node.parent);
    if (!isName) names.add(node.text);
  }
  ts.forEachChild(node, (child) => void namesUsedIn(child, names));
  return names;
}
