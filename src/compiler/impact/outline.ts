import type { Range } from '../../base/text/range.ts';
import { withoutSourceMap } from '../../syntax/embedded/source-map.ts';
import { sourceOf } from '../../syntax/embedded/virtual-names.ts';
import { isTypeScriptFile } from '../../syntax/source-kinds.ts';
import { ROOT } from '../protocol/node-table.ts';
import type { Syntax, SyntaxKind, SyntaxTree } from '../types/syntax.ts';

export interface Body {
  owner: Syntax;
  range: Range;
  text: string;
  /** Other files see the function's return type as the checker infers it from this body. */
  isInferredFrom: boolean;
}

/** A top-level statement. */
export interface Statement {
  node: Syntax;
  bodies: Body[];
  /** Its text and that of the comments before it, without the bodies. */
  skeleton: string;
}

const FUNCTIONS = new Set<SyntaxKind>([
  'ArrowFunction',
  'Constructor',
  'FunctionDeclaration',
  'FunctionExpression',
  'GetAccessor',
  'MethodDeclaration',
  'SetAccessor',
]);

/** A file, split into its outermost function bodies and the rest, which is all that other files can see directly. */
export class Outline {
  readonly bodies: Body[] = [];
  /** Equal for two versions of a file that differ only in bodies. */
  readonly skeleton: string;
  readonly statements: Statement[] = [];
  readonly isModule: boolean;
  /** Words that may name a variable which an assignment in any body can narrow differently. */
  readonly #mutableNames = new Set<string>();

  constructor(tree: SyntaxTree) {
    // In JavaScript, assignments and comments inside a body declare things too.
    if (isTypeScriptFile(tree.file)) this.#walk(tree.at(ROOT));
    this.isModule = tree.table.isModule;
    const text = sourceOf(tree.file) === tree.file ? tree.table.text : withoutSourceMap(tree.table.text);
    let [start, next] = [0, 0];
    for (const node of tree.at(ROOT).list('statements')) {
      const [, end] = node.range;
      const bodies: Body[] = [];
      while (next < this.bodies.length && this.bodies[next]!.range[0] < end) bodies.push(this.bodies[next++]!);
      const pieces = bodies.map(({ range, text: body }, index) => [
        text.slice(bodies[index - 1]?.range[1] ?? start, range[0]),
        // Whether a callback mentions `this` changes the order of inference.
        /\bthis\b/.test(body),
      ]);
      this.statements.push({
        node,
        bodies,
        skeleton: JSON.stringify([pieces, text.slice(bodies.at(-1)?.range[1] ?? start, end)]),
      });
      start = end;
    }
    this.skeleton = [this.isModule, ...this.statements.map(({ skeleton }) => skeleton), text.slice(start)].join('\0');
  }

  /** Names an offset in a way that edits to bodies do not change. `undefined` inside a body. */
  placeOf(offset: number): string | undefined {
    const index = this.bodies.findLastIndex(({ range }) => range[0] <= offset);
    const end = this.bodies[index]?.range[1] ?? 0;
    return offset < end ? undefined : `${index}+${offset - end}`;
  }

  mentionsMutable({ text }: Body): boolean {
    return this.#mutableNames.size > 0 && wordsIn(text).some((word) => this.#mutableNames.has(word));
  }

  /** Without recursion: a long chain of operators would overflow the main thread's stack. */
  #walk(root: Syntax): void {
    const waiting = [{ node: root, isHidden: false }];
    for (const { node, isHidden } of waiting) {
      for (const declaration of mutablesDeclaredBy(node)) {
        for (const name of wordsIn(declaration.child('name')!.text)) this.#mutableNames.add(name);
      }
      const body = FUNCTIONS.has(node.kind) && !reachesOutward(node) ? node.child('body') : undefined;
      const hidesInitializer = node.kind === 'VariableDeclaration' && isNeverUnion(node.child('type'));
      for (const child of node.children) {
        if (child !== body) waiting.push({ node: child, isHidden: isHidden || hidesInitializer });
      }
      if (!body) continue;
      const returnsNothing = node.kind === 'Constructor' || node.kind === 'SetAccessor';
      const isInferredFrom = !isHidden && !returnsNothing && !node.child('type');
      this.bodies.push({ owner: node, range: body.range, text: body.text, isInferredFrom });
    }
    this.bodies.sort((a, b) => a.range[0] - b.range[0]);
  }
}

/** The variables whose narrowing lasts into closures only if no function assigns to them. */
function mutablesDeclaredBy(node: Syntax): readonly Syntax[] {
  if (node.kind === 'VariableDeclarationList') return node.text.startsWith('let') ? node.list('declarations') : [];
  if (node.kind === 'CatchClause') return node.children.filter(({ kind }) => kind === 'VariableDeclaration');
  return FUNCTIONS.has(node.kind) && reachesOutward(node) ? node.list('parameters') : [];
}

function wordsIn(text: string): string[] {
  return text.match(/[\p{ID_Continue}$]+/gu) ?? [];
}

/** A variable of a union type takes a narrower one from its initializer. */
function isNeverUnion(annotation: Syntax | undefined): boolean {
  return annotation?.kind === 'TypeLiteral' || annotation?.kind === 'FunctionType';
}

/** A constructor gives bare fields their types, and a function called on the spot is part of the flow around it. */
function reachesOutward(owner: Syntax): boolean {
  if (owner.kind === 'Constructor') {
    const isBare = (member: Syntax): boolean => !member.child('type') && !member.child('initializer');
    return owner.parent!.list('members').some((member) => member.kind === 'PropertyDeclaration' && isBare(member));
  }
  let callee = owner;
  while (callee.parent?.kind === 'ParenthesizedExpression') callee = callee.parent;
  return callee.parent?.kind === 'CallExpression' && callee.parent.child('expression') === callee;
}
