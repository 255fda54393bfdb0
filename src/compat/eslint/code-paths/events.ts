// Code paths as ESLint's rules know them. Those rules count segments and follow the walk, so they cannot use the
// graphs of `Flow`, which are in the order of evaluation and copy each `finally`.
import type { TSESTree } from '@typescript-eslint/types';
import { visitorKeys } from '@typescript-eslint/visitor-keys';
import { CodePath, type Origin } from './code-path.ts';
import { layExpression, type Outcomes } from './expressions.ts';
import { layStatement, type JumpTarget } from './statements.ts';
import { Track, type Front } from './track.ts';
import { forkIfFirstToThrow, mayThrow, type Guard } from './try.ts';

export interface CodePathEvent {
  /** How many times the walk has entered or left a node before it. */
  step: number;
  name: string;
  args: unknown[];
  node: TSESTree.Node;
  path: CodePath;
  currentSegments: Front;
}

interface Recording {
  events: CodePathEvent[];
  step: number;
  pathCount: number;
}

const ORIGINS = new Map<string, Origin>([
  ['Program', 'program'],
  ['FunctionDeclaration', 'function'],
  ['FunctionExpression', 'function'],
  ['ArrowFunctionExpression', 'function'],
  ['StaticBlock', 'class-static-block'],
]);

export function codePathEventsOf(ast: TSESTree.Program): CodePathEvent[] {
  const recording = { events: [], step: 0, pathCount: 0 };
  new Layout(recording, 'program', null).layRoot(ast);
  return recording.events;
}

/** Walks the nodes of one code path, in the order of the linter's walk. */
export class Layout {
  readonly track: Track;
  /** The statements around that a `break` or `continue` can name, and the `try` statements. Outermost first. */
  readonly targets: JumpTarget[] = [];
  readonly guards: Guard[] = [];
  /** Where each logical expression leads that is itself a condition. */
  readonly outcomes = new Map<TSESTree.Node, Outcomes>();
  /** The places that skip to the end of the optional chain being visited. */
  skips: Front[] = [];
  readonly #recording: Recording;
  readonly #path: CodePath;

  constructor(recording: Recording, origin: Origin, upper: CodePath | null) {
    this.#recording = recording;
    this.#path = new CodePath(`s${++recording.pathCount}`, origin, upper);
    this.track = new Track(this.#path, (name, ...args) => this.#emit(name, args));
  }

  layRoot(node: TSESTree.Node): void {
    this.#emit('onCodePathStart', [this.#path, node]);
    // A function that initialises a field has a code path of its own inside the field's.
    if (this.#path.origin === 'class-field-initializer') this.#visitExpression(node);
    else this.#lay(node);
    this.track.finish(node);
    this.#emit('onCodePathEnd', [this.#path, node]);
  }

  /** Enters the node and visits its children. `before` runs ahead of each. */
  open(node: TSESTree.Node, before?: (child: TSESTree.Node) => void): void {
    this.track.sync(node);
    this.#recording.step++;
    for (const key of visitorKeys[node.type] ?? []) {
      const value = Reflect.get(node, key) as TSESTree.Node | (TSESTree.Node | null)[] | undefined;
      for (const child of Array.isArray(value) ? value : [value]) {
        if (!child) continue;
        before?.(child);
        if (node.type === 'PropertyDefinition' && key === 'value') this.#nest(child, 'class-field-initializer');
        else this.#visitExpression(child);
      }
    }
  }

  /** Leaves the node. */
  close(node: TSESTree.Node): void {
    this.track.sync(node);
    this.closeInPlace();
  }

  /** Leaves the node in the segments that the walk is in, even if control has moved on. */
  closeInPlace(): void {
    this.#recording.step++;
  }

  #visitExpression(node: TSESTree.Node): void {
    const origin = ORIGINS.get(node.type);
    if (origin) this.#nest(node, origin);
    else this.#lay(node);
  }

  #nest(node: TSESTree.Node, origin: Origin): void {
    this.track.sync(node);
    new Layout(this.#recording, origin, this.#path).layRoot(node);
  }

  #lay(node: TSESTree.Node): void {
    if (layExpression(this, node) || layStatement(this, node)) return;
    this.open(node);
    if (!mayThrow(node)) return this.close(node);
    forkIfFirstToThrow(this);
    if (node.type === 'Identifier') this.closeInPlace();
    else this.close(node);
  }

  #emit(name: string, args: unknown[]): void {
    const { events, step } = this.#recording;
    const path = this.#path;
    events.push({ step, name, args, node: args.at(-1) as TSESTree.Node, path, currentSegments: path.currentSegments });
  }
}
