// Settles with the compiler, on each run, who is right where our reports and ESLint's differ.
// A difference with no proof counts against us.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import type { Comparison } from './comparison.ts';
import { addedErrors, compilerErrors, type CompilerError } from './compiler-errors.ts';
import type { Report } from './linters/linter.ts';
import { scratchFolder } from './work-folder.ts';

/** Is given the nodes that start where the report does, outermost first. */
type Proof = (nodes: ts.Node[], project: CompiledProject) => boolean | Promise<boolean>;

class CompiledProject {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly #folder: string;
  #copy: Promise<{ folder: string; errors: CompilerError[] }> | undefined;

  constructor(folder: string) {
    const { config } = ts.readConfigFile(path.join(folder, 'tsconfig.json'), (file) => ts.sys.readFile(file)) as {
      config: unknown;
    };
    const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
    this.program = ts.createProgram(fileNames, options);
    this.checker = this.program.getTypeChecker();
    this.#folder = folder;
  }

  nodesAt({ file, line, column }: Report): ts.Node[] {
    const tree = this.program.getSourceFile(path.join(this.#folder, file));
    if (!tree) throw new Error(`The tsconfig in ${this.#folder} does not include ${file}`);
    const offset = tree.getPositionOfLineAndCharacter(line - 1, column - 1);
    const around = (node: ts.Node): ts.Node[] => {
      const child = node.forEachChild((each) => (each.getStart() <= offset && offset < each.end ? each : undefined));
      return child ? [child, ...around(child)] : [];
    };
    return around(tree).filter((node) => node.getStart() === offset);
  }

  /** Whether the project gets a new error with other text in the node's place. */
  async failsWith(node: ts.Node, replacement: string): Promise<boolean> {
    const { folder, errors } = await (this.#copy ??= this.#makeCopy());
    const { fileName, text } = node.getSourceFile();
    const file = path.join(folder, path.relative(this.#folder, fileName));
    fs.writeFileSync(file, text.slice(0, node.getStart()) + replacement + text.slice(node.end));
    const added = addedErrors(errors, await compilerErrors(folder));
    fs.writeFileSync(file, text);
    // A syntax error would prove only that the replacement is wrong, and an unused name that a type was named there.
    return added.some(({ key }) => !/TS(?:1\d{3}|6133|6192|6196)$/.test(key));
  }

  async #makeCopy(): Promise<{ folder: string; errors: CompilerError[] }> {
    const folder = scratchFolder();
    const packages = path.join(this.#folder, 'node_modules');
    fs.cpSync(this.#folder, folder, { recursive: true, filter: (source) => source !== packages });
    fs.symlinkSync(packages, path.join(folder, 'node_modules'), 'junction');
    return { folder, errors: await compilerErrors(folder) };
  }
}

/** Several assertions can start at one place, as in `a as B as C`. Each of them must be needed. */
const assertionIsNeeded: Proof = async (nodes, project) => {
  const assertions = nodes.filter((node) => ts.isAssertionExpression(node) || ts.isNonNullExpression(node));
  for (const node of assertions) if (!(await project.failsWith(node, `(${node.expression.getText()})`))) return false;
  return assertions.length > 0;
};

function declarationsOf(node: ts.Node | undefined, { checker }: CompiledProject): ts.Declaration[] {
  return (node && checker.getSymbolAtLocation(node)?.declarations) ?? [];
}

const isNoMethod: Proof = (nodes, project) => {
  const isData = (declaration: ts.Declaration): boolean =>
    ts.isPropertySignature(declaration) || (ts.isPropertyDeclaration(declaration) && !declaration.initializer);
  // A member that is called on the spot is never the one reported.
  const accesses = nodes
    .filter((node) => ts.isPropertyAccessExpression(node))
    .filter((node) => !ts.isCallExpression(node.parent) || node.parent.expression !== node);
  const declarations = accesses.map((access) => declarationsOf(access.name, project));
  return accesses.length > 0 && declarations.every((each) => each.length > 0 && each.every(isData));
};

const isUntaggedParameter: Proof = (nodes, project) => {
  const declarations = declarationsOf(nodes.at(-1), project);
  const isUntagged = (declaration: ts.Declaration): boolean =>
    ts.isParameter(declaration) && !declaration.modifiers && !ts.getJSDocDeprecatedTag(declaration);
  return declarations.length > 0 && declarations.every(isUntagged);
};

/** Another function assigns the tested name a value that its narrowed type does not allow. */
const isChangedElsewhere: Proof = (nodes, { checker }) => {
  const functionOf = (node: ts.Node): ts.Node | undefined => ts.findAncestor(node, ts.isFunctionLike);
  return nodes.some((tested) => {
    const symbol = checker.getSymbolAtLocation(tested);
    const changes = (node: ts.Node): boolean =>
      ts.isBinaryExpression(node) &&
      node.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
      checker.getSymbolAtLocation(node.left) === symbol &&
      functionOf(node) !== functionOf(tested) &&
      !checker.isTypeAssignableTo(checker.getTypeAtLocation(node.right), checker.getTypeAtLocation(tested));
    const holdsChange = (node: ts.Node): boolean => changes(node) || node.forEachChild(holdsChange) === true;
    return symbol !== undefined && holdsChange(tested.getSourceFile());
  });
};

/** Every declaration of what the name or key refers to has the tag. */
const isDeprecated: Proof = (nodes, { checker }) => {
  const symbol = checker.getSymbolAtLocation(nodes.at(-1)!);
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return target?.declarations?.every((declaration) => ts.getJSDocDeprecatedTag(declaration)) ?? false;
};

/** `missing` shows that a report of ESLint's alone is false, and `extra` that one of ours alone is true. */
const PROOFS: Record<'missing' | 'extra', Record<string, Proof | undefined>> = {
  missing: {
    'no-deprecated': isUntaggedParameter,
    'no-unnecessary-condition': isChangedElsewhere,
    'no-unnecessary-type-assertion': assertionIsNeeded,
    'unbound-method': isNoMethod,
  },
  extra: { 'no-deprecated': isDeprecated },
};

/** Splits a comparison of reports on the project in the folder into the differences where ESLint is wrong, and the rest. */
export async function settle(
  comparison: Comparison,
  folder: string,
): Promise<{ proven: Comparison; rest: Comparison }> {
  const proven: Comparison = { matched: [], missing: [], extra: [] };
  const rest: Comparison = { matched: comparison.matched, missing: [], extra: [] };
  let project: CompiledProject | undefined;
  for (const kind of ['missing', 'extra'] as const) {
    for (const report of comparison[kind]) {
      const proof = PROOFS[kind][report.rule];
      const holds = proof && (await proof((project ??= new CompiledProject(folder)).nodesAt(report), project));
      (holds ? proven : rest)[kind].push(report);
    }
  }
  return { proven, rest };
}
