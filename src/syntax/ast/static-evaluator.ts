import type { TSESTree } from '@typescript-eslint/types';
import { isRegexLiteral } from './literals.ts';
import { lookupIn, type ScopesOrScope } from './scope-lookup.ts';
import {
  comparesIdentity,
  costOfCall,
  isBuiltin,
  isPureConstructor,
  isPureFunction,
  STATIC_GLOBALS,
} from './static-builtins.ts';
import { applyBinary, applyUnary } from './static-operators.ts';
import { isOnlyReadElsewhere, onlyValueOf } from './static-variables.ts';
import { isTypeWrapper, skipWrappers } from './wrappers.ts';

/** Spent on each node evaluated, and on each character or element made. */
const BUDGET = 250_000;
const MAX_DEPTH = 200;
/** Made once, since taking a stack trace would cost more than most evaluations. */
const UNKNOWN = new Error('The value is not static.');
/** What the rest of an optional chain gives once a `?.` has met nothing. */
const SKIPPED = Symbol('skipped');

/** Works out one value. Throws where that is unknown, or would cost more than the budget. */
export class Evaluator {
  readonly #scopes: ScopesOrScope | null | undefined;
  #budget = BUDGET;
  #depth = 0;
  /** Counts objects reached through variables: each reading makes a new copy, so their identity means nothing. */
  #copies = 0;

  constructor(scopes: ScopesOrScope | null | undefined) {
    this.#scopes = scopes;
  }

  evaluate(node: TSESTree.Node): unknown {
    const value = this.#link(node);
    return value === SKIPPED ? undefined : value;
  }

  #link(node: TSESTree.Node): unknown {
    this.#spend(1);
    if (++this.#depth > MAX_DEPTH) throw UNKNOWN;
    const value = this.#paidFor(this.#compute(node));
    this.#depth--;
    return value;
  }

  #compute(node: TSESTree.Node): unknown {
    if (isTypeWrapper(node)) return this.#link(node.expression);
    switch (node.type) {
      case 'Literal':
        this.#spend(node.raw.length);
        return isRegexLiteral(node) ? this.#construct(RegExp, [node.regex.pattern, node.regex.flags]) : node.value;
      case 'TemplateLiteral':
        return this.#template(node, 'cooked');
      case 'TaggedTemplateExpression':
        if (this.evaluate(node.tag) !== String.raw) throw UNKNOWN;
        return this.#template(node.quasi, 'raw');
      case 'Identifier':
        return this.#identifier(node);
      case 'ArrayExpression':
        return this.#list(node.elements);
      case 'ObjectExpression':
        return this.#object(node);
      case 'UnaryExpression':
        return node.operator === 'void' ? undefined : applyUnary(node.operator, this.evaluate(node.argument));
      case 'BinaryExpression':
      case 'LogicalExpression':
        return this.#infix(node);
      case 'ConditionalExpression':
        return this.evaluate(this.evaluate(node.test) ? node.consequent : node.alternate);
      case 'SequenceExpression':
        return this.evaluate(node.expressions.at(-1)!);
      case 'AssignmentExpression':
        if (node.operator !== '=') throw UNKNOWN;
        return this.evaluate(node.right);
      case 'ChainExpression':
      case 'ExpressionStatement':
      case 'TSInstantiationExpression':
        return this.evaluate(node.expression);
      case 'MemberExpression':
        return this.#member(node, this.#link(node.object));
      case 'CallExpression':
        return this.#call(node);
      case 'NewExpression':
        return this.#new(node);
      default:
        throw UNKNOWN;
    }
  }

  #spend(amount: number): void {
    this.#budget -= Math.max(amount, 0);
    if (this.#budget < 0) throw UNKNOWN;
  }

  /** All work on a BigInt takes longer the larger it is. */
  #paidFor(value: unknown): unknown {
    if (typeof value === 'bigint') this.#spend(value.toString(16).length);
    return value;
  }

  /** Built-ins are kept out of objects and arguments, where a conversion could call them or `freeze` change them. */
  #data(node: TSESTree.Node): unknown {
    const value = this.evaluate(node);
    if (isBuiltin(value)) throw UNKNOWN;
    return value;
  }

  #template({ quasis, expressions }: TSESTree.TemplateLiteral, form: 'cooked' | 'raw'): string {
    let text = '';
    for (const [index, { value }] of quasis.entries()) {
      this.#spend(value.raw.length);
      const expression = expressions[index];
      text += `${value[form]}${expression ? (this.#data(expression) as string) : ''}`;
    }
    return text;
  }

  /** Loops down the left side, which is as deep as a chain of operators is long. */
  #infix(root: TSESTree.BinaryExpression | TSESTree.LogicalExpression): unknown {
    const chain: (typeof root)[] = [];
    let first: TSESTree.Node = root;
    for (; first.type === 'BinaryExpression' || first.type === 'LogicalExpression'; first = first.left) {
      this.#spend(1);
      chain.push(first);
    }
    const copies = this.#copies;
    let value = this.evaluate(first);
    for (const node of chain.reverse()) {
      if (node.type === 'BinaryExpression') {
        const right = this.evaluate(node.right);
        if (isObject(value) && isObject(right) && this.#copies > copies) throw UNKNOWN;
        value = this.#paidFor(applyBinary(node.operator, value, right));
      } else if (node.operator === '??' ? isNullish(value) : Boolean(value) === (node.operator === '&&')) {
        value = this.evaluate(node.right);
      }
    }
    return value;
  }

  #list(elements: readonly (TSESTree.Node | null)[]): unknown[] {
    const values: unknown[] = [];
    for (const element of elements) {
      if (!element) values.length++;
      else if (element.type !== 'SpreadElement') values.push(this.#data(element));
      else for (const item of this.#data(element.argument) as Iterable<unknown>) values.push(item);
    }
    this.#spend(values.length);
    return values;
  }

  #object(node: TSESTree.ObjectExpression): object {
    const object: Record<PropertyKey, unknown> = {};
    for (const property of node.properties) {
      if (property.type === 'SpreadElement') {
        const spread = this.#data(property.argument) ?? {};
        this.#spend(Object.keys(spread).length);
        Object.assign(object, spread);
        continue;
      }
      const key = this.#key(property.key, property.computed);
      // These keys change how built-ins treat the object: `Symbol.isConcatSpreadable` makes `concat` trust its `length`.
      if (key === '__proto__' || (typeof key === 'symbol' && Symbol.keyFor(key) === undefined)) throw UNKNOWN;
      object[key] = this.#data(property.value);
    }
    return object;
  }

  #key(node: TSESTree.Node, isComputed: boolean): string | symbol {
    if (node.type === 'Identifier' && !isComputed) return node.name;
    const key = this.#data(node);
    return typeof key === 'symbol' ? key : String(key);
  }

  #member(node: TSESTree.MemberExpression, object: unknown): unknown {
    if (object === SKIPPED || (node.optional && isNullish(object))) return SKIPPED;
    if (isNullish(object)) throw UNKNOWN;
    const key = this.#key(node.property, node.computed);
    const owner = Object(object) as object;
    // Accessors of built-ins, such as `RegExp.$1`, tell of the linter's own state. A missing key may be a newer one.
    const own = Object.getOwnPropertyDescriptor(owner, key);
    if (isBuiltin(object) && (!own || own.get || isObject(own.value))) throw UNKNOWN;
    const value: unknown = Reflect.get(owner, key);
    if (typeof value === 'function' && !isPureFunction(value) && value !== String.raw) throw UNKNOWN;
    if (!own && isObject(value)) throw UNKNOWN;
    return value;
  }

  #call(node: TSESTree.CallExpression): unknown {
    const callee = skipWrappers(node.callee);
    const receiver = callee.type === 'MemberExpression' ? this.#link(callee.object) : undefined;
    const fn = callee.type === 'MemberExpression' ? this.#member(callee, receiver) : this.#link(callee);
    if (fn === SKIPPED && node.callee.type === 'ChainExpression' && !node.optional) throw UNKNOWN;
    if (fn === SKIPPED || (node.optional && isNullish(fn))) return SKIPPED;
    if (!isPureFunction(fn)) throw UNKNOWN;
    const copies = this.#copies;
    const args = this.#list(node.arguments);
    if (comparesIdentity(fn) && this.#copies > copies && args.some(isObject)) throw UNKNOWN;
    this.#spend(costOfCall(fn, receiver, args));
    const result = Reflect.apply(fn, receiver, args);
    if (typeof result === 'string' || Array.isArray(result)) this.#spend(result.length);
    return result;
  }

  #new(node: TSESTree.NewExpression): object {
    const constructor = this.evaluate(node.callee);
    const copies = this.#copies;
    const args = this.#list(node.arguments);
    // A collection would hold two copies of one object apart.
    if (constructor !== RegExp && this.#copies > copies + 1) throw UNKNOWN;
    return this.#construct(constructor, args);
  }

  #construct(constructor: unknown, args: unknown[]): object {
    if (!isPureConstructor(constructor)) throw UNKNOWN;
    this.#spend(costOfCall(constructor, undefined, args));
    const result = new constructor(...args);
    if (result instanceof Map || result instanceof Set) this.#spend(result.size);
    return result;
  }

  #identifier(node: TSESTree.Identifier): unknown {
    const reference = this.#scopes && lookupIn(this.#scopes).referenceOf(node);
    if (!reference) throw UNKNOWN;
    const variable = reference.resolved;
    if (!variable?.defs.length) {
      if (!STATIC_GLOBALS.has(node.name)) throw UNKNOWN;
      return STATIC_GLOBALS.get(node.name);
    }
    const isConstant = variable.defs.some(
      ({ parent }) => parent?.type === 'VariableDeclaration' && parent.kind === 'const',
    );
    if (!isConstant) this.#spend(variable.references.length);
    const initializer = onlyValueOf(variable, node);
    if (!initializer) throw UNKNOWN;
    const value = this.evaluate(initializer);
    if (!isObject(value) || isBuiltin(value)) return value;
    this.#copies++;
    if (value instanceof RegExp) return value;
    this.#spend(variable.references.length);
    if (!isOnlyReadElsewhere(variable, node)) throw UNKNOWN;
    return value;
  }
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function isNullish(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}
