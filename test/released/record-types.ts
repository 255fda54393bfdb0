// Turns a release's declarations into a program that compiles only while the package still fits them.
import path from 'node:path';
import ts from 'typescript';

/** Users make values of these types, so today's must take all that the released ones took. */
const GIVEN = new Set(
  `Config Severity LintOptions Plugin Report Rule Suggestion Visitors Listener Edit Fix Range Span Specifier SyntaxKind
   Modifier NodeType InfixOperator ScopesOrScope TraceMap Precedence TypePrecedence FunctionNode FunctionOrSignature
   CallOrNew ExpectedError ExpectedSuggestion InvalidCase TestCases TesterConfig ValidCase`.split(/\s+/),
);
/** Users also take these apart. They only ever receive the types that are in neither list. */
const ALSO_RECEIVED = new Set(
  'Edit Fix Range Specifier Listener FunctionNode FunctionOrSignature CallOrNew'.split(' '),
);

const NODE = "import('tslint-ng').TSESTree.Identifier";
const OPTION = "import('tslint-ng').Option<string, true>";
/** Each generic type is tried with these arguments, and with none if it can do without. */
const TYPE_ARGUMENTS = {
  Context: "'id', [string], true",
  Rule: `'id', [${OPTION}], ${OPTION}, true`,
  Listener: NODE,
  NodeOf: "'Identifier'",
  NodeGuard: NODE,
  TokenGuard: "import('tslint-ng').TSESTree.PunctuatorToken",
  Option: 'string, true',
  ValueOf: OPTION,
  TraceMap: 'number',
  TrackedReference: 'number',
};

/** Functions that are too complex for the compiler to compare while they are generic. */
const CALLED_WITH = { isNodeOfTypeWithConditions: "'MemberExpression', { computed: true }" };

/**
 * The options of ESLint's other rules had no types, and were checked when the config was read. Such a rule may become
 * a built-in one, which gives them their types, so only its name and its severities are promised here.
 */
const OTHER_CORE_RULES = {
  declared: '` | OtherCoreRule, Entry<readonly unknown[]>>',
  promised: '`, Entry<readonly unknown[]>> & Record<OtherCoreRule, Entry<[]>>',
  use: "(value: import('released/api/built-in.generated').OtherCoreRule): keyof NonNullable<import('tslint-ng').Config['rules']> => value;",
};

const printer = ts.createPrinter({ removeComments: true });
const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
const moduleNameOf = (file) => `released/${file.split('/dist/types/')[1].replace(/\.(?:d\.ts|js)$/, '')}`;

/** The compiler compares the parameters of methods loosely, and those of function types strictly. */
function strictMembersOf(members) {
  const methods = new Map();
  const others = [];
  for (const member of members) {
    if (member.name && ts.isPrivateIdentifier(member.name)) continue;
    if (!ts.isMethodDeclaration(member) && !ts.isMethodSignature(member)) {
      others.push(print(member));
      continue;
    }
    const [, name, signature] = /^(.*?)([<(].*)$/s.exec(print(member));
    methods.set(name, [...(methods.get(name) ?? []), signature]);
  }
  return [...others, ...[...methods].map(([name, signatures]) => `${name}: { ${signatures.join(' ')} };`)].join('\n');
}

function statementText(statement, exported) {
  let text = print(statement);
  if (ts.isClassDeclaration(statement) || ts.isInterfaceDeclaration(statement)) {
    text = `${text.slice(0, text.indexOf('{\n'))}{\n${strictMembersOf(statement.members)}\n}`;
  }
  // A user's code that names a public type means today's. So must the other declarations.
  const own = exported.find(
    ({ symbol, isType }) => isType && symbol.declarations.includes(statement) && statement.name,
  );
  if (own) {
    const { name, entry } = own;
    const parameters = statement.typeParameters ?? [];
    const listed = (show) => (parameters.length > 0 ? `<${parameters.map(show).join(', ')}>` : '');
    const alias = `export type ${name}${listed(print)} = import('${entry}').${name}${listed((each) => each.name.text)};`;
    text = `${text.replace(new RegExp(`\\b${name}\\b`), `Released${name}`)}\n${alias}`;
  }
  const folder = path.posix.dirname(statement.getSourceFile().fileName);
  return text
    .replace(/^(export )?declare /, '$1')
    .replace(OTHER_CORE_RULES.declared, () => OTHER_CORE_RULES.promised)
    .replace(/const (\w+): unique symbol/, "const $1: typeof import('tslint-ng/ast').ReferenceTracker.$1")
    .replace(/['"](\.\.?\/.*?\.js)['"]/g, (_, name) => `'${moduleNameOf(path.posix.join(folder, name))}'`);
}

function usesOf({ entry, name, symbol, isType, isValue }) {
  const [declaration] = symbol.declarations;
  const [released, current] = [moduleNameOf(declaration.getSourceFile().fileName), entry].map(
    (from) => `import('${from}')`,
  );
  const fits = (from, to) => `(value: ${from}): ${to} => value;`;
  const uses = [];
  if (isValue && ts.isClassDeclaration(declaration)) {
    const statics = `Omit<typeof ${released}.Released${name}, 'prototype'>`;
    const construct = `new (...values: ConstructorParameters<typeof ${released}.Released${name}>) => unknown`;
    uses.push(fits(`typeof ${current}.${name}`, `${statics} & (${construct})`));
  } else if (isValue) {
    const use = (from) =>
      name in CALLED_WITH ? `typeof ${from}.${name}<${CALLED_WITH[name]}>` : `typeof ${from}.${name}`;
    uses.push(fits(use(current), use(released)));
  }
  if (!isType) return uses;
  const { typeParameters = [] } = declaration;
  const forms = [
    ...(typeParameters.every((parameter) => parameter.default) ? [name] : []),
    ...(typeParameters.length > 0 ? [`${name}<${TYPE_ARGUMENTS[name] ?? "'id'"}>`] : []),
  ];
  for (const form of forms) {
    if (GIVEN.has(name)) uses.push(fits(`${released}.Released${form}`, `${current}.${form}`));
    if (!GIVEN.has(name) || ALSO_RECEIVED.has(name))
      uses.push(fits(`${current}.${form}`, `${released}.Released${form}`));
  }
  return uses;
}

/** The text of a script, which holds each released file as an ambient module, and then assigns every export. */
export function programOf({ program, exported, isOwn }) {
  const own = exported.filter(({ symbol }) => symbol.declarations.every(isOwn));
  const modules = program
    .getSourceFiles()
    .filter(isOwn)
    .map(({ fileName, statements }) => {
      const body = statements.map((statement) => statementText(statement, own)).join('\n');
      return `declare module '${moduleNameOf(fileName)}' {\n${body.replace(/^ */gm, '  ')}\n}`;
    });
  const header = "// Generated by test/released/record.ts from a release's declarations. Do not edit.";
  return [header, ...modules, ...own.flatMap(usesOf), OTHER_CORE_RULES.use, ''].join('\n');
}
