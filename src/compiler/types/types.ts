import type { TSESTree } from '@typescript-eslint/types';
import { memoized } from '../../base/memoized.ts';
import { NativeDeclaration } from '../protocol/answers.ts';
import { checkerNodeOf, jsDocCastAround, type CheckerNodeFinder, type Purpose } from '../protocol/node-pairing.ts';
import { TABLE_INDEX } from '../protocol/node-table.ts';
import type { Method, Program } from '../protocol/program.ts';
import { referenceOf } from '../protocol/questions.ts';
import * as native from '../protocol/readers.ts';
import { ObjectFlags } from './flags.ts';
import type { FileInChecker } from './gaps.ts';
import type { Declaration, Signature, Type, TypeSymbol } from './model.ts';
import { isDeclaredAs, specifierNames, type Specifier } from './specifiers.ts';
import { SteadyImports } from './steady-imports.ts';
import { NativeSyntax, type Syntax, type SyntaxTree } from './syntax.ts';
import { Traits } from './traits.ts';

/** A node of the file being linted, or a place in any other file. */
export type Location = TSESTree.Node | Declaration | Syntax;

type Answers = Map<number | string, Promise<unknown>>;

/**
 * A rule's questions to the type checker. All that are asked before the next `await` settles leave in one message,
 * so start independent ones together with `Promise.all`. Answers are remembered and shared between rules.
 */
export class Types extends Traits {
  readonly #tree: SyntaxTree;
  readonly #nodes: readonly TSESTree.Node[];
  readonly #findCheckerNode: CheckerNodeFinder;
  readonly #mayHaveCasts: boolean;
  readonly #types: Answers = new Map();
  readonly #answers = new Map<string, Answers>();
  readonly #sharedTypes = new Map<string, Promise<Type>>();
  #steady: SteadyImports | undefined;
  #nodesByCheckerNode: Map<number, TSESTree.Node> | undefined;

  /** @internal */
  constructor(program: Program, tree: SyntaxTree, nodes: readonly TSESTree.Node[], findCheckerNode: CheckerNodeFinder) {
    super(program);
    this.#tree = tree;
    this.#nodes = nodes;
    this.#mayHaveCasts = tree.table.text.includes('@type');
    this.#findCheckerNode = findCheckerNode;
  }

  /** @internal */
  get file(): FileInChecker {
    const indexOf = (node: TSESTree.Node): number => checkerNodeOf(node, this.#findCheckerNode);
    return { program: this.program, table: this.#tree.table, nodes: this.#nodes, indexOf, answers: this.#types };
  }

  /** The type of an expression, a type node or a declaration, narrowed as at that place. A JSDoc cast counts. */
  of(location: Location): Promise<Type> {
    let key = this.#keyOf(location);
    if (this.#mayHaveCasts && typeof key === 'number') key = jsDocCastAround(key, this.#tree.table);
    let type = this.#types.get(key);
    if (!type) this.#types.set(key, (type = this.#typeAt(location, key)));
    return type as Promise<Type>;
  }

  /** `of`, with a generic type replaced by its constraint. */
  async constrainedOf(location: Location): Promise<Type> {
    return this.constrained(await this.of(location));
  }

  /** The type that the surroundings expect of an expression. */
  contextualTypeOf(expression: Location): Promise<Type | undefined> {
    return this.#ask('getContextualType', expression, native.readOptionalType);
  }

  contextualTypeOfArgument(call: Location, index: number): Promise<Type | undefined> {
    return this.#ask('getContextualTypeForArgument', call, native.readOptionalType, `,"index":${index}`);
  }

  /** The type that a type node denotes. `of` gives the same, except for names and `this`. */
  fromTypeNode(typeNode: Location): Promise<Type> {
    return this.#ask('getTypeFromTypeNode', typeNode, native.readType);
  }

  /** A symbol's type with the narrowing that applies at an identifier which refers to it. */
  ofSymbolAt(symbol: TypeSymbol, location: Location): Promise<Type> {
    return this.#ask('getTypeOfSymbolAtLocation', location, native.readType, `,"symbol":${referenceOf(symbol)}`);
  }

  /** The symbol that a name, a member access or a module specifier refers to. */
  symbolAt(location: Location): Promise<TypeSymbol | undefined> {
    return this.#ask('getSymbolAtLocation', location, native.readOptionalSymbol);
  }

  /** The variable that a shorthand property reads. `symbolAt` gives the property. */
  shorthandValueOf(property: TSESTree.Property): Promise<TypeSymbol | undefined> {
    return this.#ask('getShorthandAssignmentValueSymbol', property, native.readOptionalSymbol);
  }

  /** What a name would mean at a place. `meaning` is `SymbolFlags.Value`, `.Type` or `.Namespace`. */
  resolveName(name: string, location: Location, meaning: number): Promise<TypeSymbol | undefined> {
    const parameters = `,"name":${JSON.stringify(name)},"meaning":${meaning}`;
    return this.#ask('resolveName', location, native.readOptionalSymbol, parameters);
  }

  /** The overload that a call, `new`, tagged template, decorator or JSX element resolves to, instantiated. */
  resolvedSignatureOf(call: Location): Promise<Signature> {
    return this.#ask('getResolvedSignature', call, native.readSignature);
  }

  /** The signature that a function, method or function type declares. */
  signatureOf(declaration: Location): Promise<Signature> {
    return this.#ask('getSignatureFromDeclaration', declaration, native.readSignature);
  }

  /** Whether an identifier names one of the values that an option lists. */
  async valueMatches(node: TSESTree.Node, specifiers: readonly Specifier[]): Promise<boolean> {
    const name = 'name' in node ? node.name : node.type === 'Literal' ? node.value : undefined;
    for (const specifier of specifiers) {
      if (typeof name !== 'string' || !specifierNames(specifier).includes(name)) continue;
      const symbol = await this.symbolAt(node);
      const declarations = symbol ? (await this.resolveAlias(symbol)).declarations : [];
      if (await isDeclaredAs(declarations, specifier, this, this.program.directory)) return true;
    }
    return false;
  }

  /** The ESTree node of a declaration, if it is in the file being linted. */
  nodeOf(place: Declaration | Syntax): TSESTree.Node | undefined {
    if (!this.#isInFile(place)) return undefined;
    // Reversed, so that of several nodes that share a node of the checker, the outermost wins. An export is its declaration's wrapper.
    this.#nodesByCheckerNode ??= new Map(
      this.#nodes
        .filter((node) => !('declaration' in node && node.declaration?.type.endsWith('Declaration')))
        .map(
          (node) => [node.type === 'TSTypeAnnotation' ? 0 : checkerNodeOf(node, this.#findCheckerNode), node] as const,
        )
        .reverse(),
    );
    return this.#nodesByCheckerNode.get((place as NativeDeclaration).index);
  }

  /** A node of the file being linted, in the shape that `syntaxOf` gives. */
  syntaxAt(node: TSESTree.Node): Syntax {
    return this.#tree.at(this.#keyOf(node) as number);
  }

  override syntaxOf(declaration: Declaration): Promise<Syntax> {
    if (!this.#isInFile(declaration)) return super.syntaxOf(declaration);
    return Promise.resolve(this.#tree.at((declaration as NativeDeclaration).index));
  }

  #typeAt(location: Location, key: number | string): Promise<Type> {
    // A component's virtual code, or a cast in JSDoc, can give an import another type at each place.
    const mayShare = TABLE_INDEX in location && !this.#mayHaveCasts;
    const shared = mayShare && (this.#steady ??= new SteadyImports(this.#nodes)).keyOf(location as TSESTree.Node);
    if (!shared) return this.program.typeAt(this.#handleOf(key));
    const ask = (): Promise<Type> => this.program.typeAt(this.#handleOf(key));
    const isCallee = (location as TSESTree.Node).parent!.type === 'CallExpression';
    // Past its limit for control flow, the checker gives the error type in that one function. And a namespace that
    // stands for an `export =` can be a union or an instance, which its members narrow.
    const holdsHere = (type: Type): boolean => (isCallee ? !type.isError : type.isObject(ObjectFlags.Anonymous));
    return memoized(this.#sharedTypes, shared, ask).then((type) => (holdsHere(type) ? type : ask()));
  }

  #isInFile(place: Declaration | Syntax): boolean {
    const { table } = this.#tree;
    if (place instanceof NativeSyntax) return place.tree.table.fileId === table.fileId;
    return (place as NativeDeclaration).handle.includes(`.#${table.fileId}.`);
  }

  /** The index of a node in this file, or the handle of one elsewhere. */
  #keyOf(location: Location, purpose?: Purpose): number | string {
    if (location instanceof NativeSyntax) return location.handle;
    // The checker gives a declaration's kind and path along with its file's id, but takes back the id alone.
    if (location instanceof NativeDeclaration) return location.handle.replace(/^(\d+)\.\d+\.(#\d+)\..*/s, '$1.$2');
    const node = location as TSESTree.Node;
    const index = checkerNodeOf(node, this.#findCheckerNode, purpose);
    if (index === 0)
      throw new Error(`The type checker has no node for the ${node.type} on line ${node.loc.start.line}.`);
    return index;
  }

  #handleOf(key: number | string): string {
    return typeof key === 'number' ? `"${key}.#${this.#tree.table.fileId}"` : JSON.stringify(key);
  }

  #ask<Answer>(
    method: Method,
    location: Location,
    read: (result: never, program: Program) => Answer,
    further: string = '',
  ): Promise<Answer> {
    let answers = this.#answers.get(method + further);
    if (!answers) this.#answers.set(method + further, (answers = new Map() as Answers));
    const key = this.#keyOf(location, method === 'getSymbolAtLocation' ? 'symbol' : 'type');
    let answer = answers.get(key);
    if (!answer)
      answers.set(key, (answer = this.program.ask(method, `"location":${this.#handleOf(key)}${further}`, read)));
    return answer as Promise<Answer>;
  }
}
