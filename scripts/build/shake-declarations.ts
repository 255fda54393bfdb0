// A declaration file holds all that its module exports. Users must get only what the public names lead to.
import path from 'node:path';
import ts from 'typescript';
import { memoized } from '../../src/base/memoized.ts';

const EVERYTHING = '*';

type Specifier = ts.ImportSpecifier | ts.ExportSpecifier;

/** Gives the text of each file that is still needed. Files are named by POSIX paths that end in `.ts`. */
export function shakeDeclarations(entries: readonly string[], read: (file: string) => string): Map<string, string> {
  const trees = new Map<string, ts.SourceFile>();
  const kept = new Set<ts.Node>();

  function needExport(file: string, name: string): void {
    const tree = memoized(trees, file, () => ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true));
    const isWanted = (exported: string): boolean => name === EVERYTHING || name === exported;
    for (const statement of tree.statements) {
      if (!ts.isExportDeclaration(statement)) {
        if (/^export\b/.test(statement.getText()) && namesDeclaredBy(statement).some(isWanted)) keep(statement);
      } else if (statement.exportClause) {
        for (const specifier of specifiersOf(statement)) if (isWanted(specifier.name.text)) keepSpecifier(specifier);
      } else {
        kept.add(statement);
        needFrom(statement.moduleSpecifier!, name);
      }
    }
  }

  function needFrom(module: ts.Node, name: string): void {
    const { text } = module as ts.StringLiteral;
    if (text.startsWith('.')) needExport(path.posix.join(module.getSourceFile().fileName, '..', text), name);
  }

  function needLocal(tree: ts.SourceFile, name: string): void {
    for (const statement of tree.statements) {
      if (!ts.isImportDeclaration(statement)) {
        if (namesDeclaredBy(statement).includes(name)) keep(statement);
      } else if (namesDeclaredBy(statement).includes(name) && !kept.has(statement)) {
        kept.add(statement);
        needFrom(statement.moduleSpecifier, EVERYTHING);
      } else {
        for (const specifier of specifiersOf(statement)) if (specifier.name.text === name) keepSpecifier(specifier);
      }
    }
  }

  function keepSpecifier(specifier: Specifier): void {
    if (kept.has(specifier)) return;
    const statement = ts.isImportSpecifier(specifier) ? specifier.parent.parent.parent : specifier.parent.parent;
    kept.add(specifier).add(statement);
    const { text: name } = specifier.propertyName ?? specifier.name;
    if (statement.moduleSpecifier) needFrom(statement.moduleSpecifier, name);
    else needLocal(specifier.getSourceFile(), name);
  }

  function keep(statement: ts.Statement): void {
    if (kept.has(statement)) return;
    kept.add(statement);
    const follow = (node: ts.Node): void => {
      if (ts.isImportTypeNode(node)) needFrom(node.argument.getChildAt(0), node.qualifier?.getText() ?? EVERYTHING);
      else if (ts.isIdentifier(node) && isReference(node)) needLocal(statement.getSourceFile(), node.text);
      ts.forEachChild(node, follow);
    };
    follow(statement);
  }

  for (const entry of entries) needExport(entry, EVERYTHING);
  return new Map([...trees].map(([file, tree]) => [file, printed(tree, kept)]));
}

function printed({ statements }: ts.SourceFile, kept: ReadonlySet<ts.Node>): string {
  const texts = statements
    .filter((statement) => kept.has(statement))
    .map((statement) => {
      const used = specifiersOf(statement).filter((specifier) => kept.has(specifier));
      if (used.length === 0) return statement.getFullText().trim();
      return statement.getText().replace(/\{.*\}/s, `{ ${used.map((each) => each.getText()).join(', ')} }`);
    });
  // Without this, what a declaration file does not export is visible too.
  return `${texts.join('\n')}\nexport {};\n`;
}

function specifiersOf(statement: ts.Statement): readonly Specifier[] {
  const list = ts.isImportDeclaration(statement)
    ? statement.importClause?.namedBindings
    : ts.isExportDeclaration(statement) && statement.exportClause;
  return list && 'elements' in list ? list.elements : [];
}

/** Of an import, only the names that stand for the whole module. */
function namesDeclaredBy(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.map(({ name }) => name.getText());
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  const named = (clause ? [clause, clause.namedBindings] : [statement]) as ({ name?: ts.Identifier } | undefined)[];
  return named.flatMap((node) => node?.name?.text ?? []);
}

function isReference(name: ts.Identifier): boolean {
  const parent = name.parent as { name?: ts.Node; right?: ts.Node; qualifier?: ts.Node };
  return ![parent.name, parent.right, parent.qualifier].includes(name);
}
