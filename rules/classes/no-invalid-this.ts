import { defineRule, option, type Source, type TSESTree } from 'tslint-ng';
import {
  enclosingFunction,
  findAncestor,
  getPropertyName,
  isCallee,
  isMemberAccess,
  isNullOrUndefined,
  isStatementListParent,
  outermostWrapper,
  ownerOfThis,
} from 'tslint-ng/ast';
import { hasThisParameter } from './shared/this.ts';

type PlainFunction = TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

const TAKES_THIS_AFTER_CALLBACK = /^(?:every|filter|find(?:Last)?(?:Index)?|flatMap|forEach|map|some)$/;

function isCapitalized(node: TSESTree.Node | null): boolean {
  return node?.type === 'Identifier' && node.name[0] !== node.name[0]!.toLowerCase();
}

/** The outermost expression that may evaluate to the function: through conditions, and out of functions called on the spot. */
function expressionYielding(fn: PlainFunction): TSESTree.Node {
  for (let node = outermostWrapper(fn); ; node = outermostWrapper(node)) {
    const parent = node.parent!;
    const isBody = parent.type === 'ArrowFunctionExpression' && parent.body === node;
    const returner = isBody || parent.type === 'ReturnStatement' ? enclosingFunction(node) : undefined;
    if (returner && isCallee(returner)) node = outermostWrapper(returner).parent!;
    else if (parent.type === 'LogicalExpression' || parent.type === 'ConditionalExpression') node = parent;
    else return node;
  }
}

/** The argument that a built-in passes as `this` to the function at this position. */
function thisArgumentOf(
  { callee, arguments: args }: TSESTree.CallExpression,
  index: number,
): TSESTree.Node | undefined {
  const takesThis =
    index === 0
      ? isMemberAccess(callee, 'Reflect', 'apply') || isMemberAccess(callee, null, TAKES_THIS_AFTER_CALLBACK)
      : index === 1 && isMemberAccess(callee, /Array$/, ['from', 'fromAsync']);
  return takesThis ? args[index + 1] : undefined;
}

/** Whether the place where the function is written gives it an object as `this`. */
function isGivenThis(fn: PlainFunction, capIsConstructor: boolean): boolean {
  const isObject = (argument: TSESTree.Node | undefined): boolean =>
    argument !== undefined && !isNullOrUndefined(argument);
  const namesConstructor = (target: TSESTree.Node): boolean => capIsConstructor && isCapitalized(fn.id ?? target);
  if (fn.id && namesConstructor(fn.id)) return true;
  const node = expressionYielding(fn);
  const parent = node.parent!;
  switch (parent.type) {
    case 'AccessorProperty':
    case 'MethodDefinition':
    case 'Property':
    case 'PropertyDefinition':
      return parent.value === node;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return parent.left.type === 'MemberExpression' || namesConstructor(parent.left);
    case 'VariableDeclarator':
      return namesConstructor(parent.id);
    case 'MemberExpression': {
      const call = outermostWrapper(parent).parent!;
      const binds = parent.object === node && /^(?:apply|bind|call)$/.test(getPropertyName(parent) ?? '');
      return binds && isCallee(parent) && call.type === 'CallExpression' && isObject(call.arguments[0]);
    }
    case 'CallExpression':
      return isObject(thisArgumentOf(parent, parent.arguments.indexOf(node as TSESTree.Expression)));
    default:
      return false;
  }
}

/** A `this` parameter, or a `@this` tag before the function or its statement. A callback needs a tag of its own. */
function declaresThis(fn: PlainFunction, source: Source): boolean {
  if (hasThisParameter(fn)) return true;
  const isCallback = fn.parent.type === 'CallExpression' || fn.parent.type === 'NewExpression';
  const ownsComments = isCallback || isStatementListParent(fn.parent);
  const statement = ownsComments ? fn : findAncestor(fn, ({ parent }) => isStatementListParent(parent))!;
  return [fn, statement]
    .flatMap((node) => source.commentsBefore(node))
    .some(({ value }) => /^[\s*]*@this/m.test(value));
}

export default defineRule({
  name: 'no-invalid-this',
  summary: 'Finds `this` outside classes, methods and functions that are given one.',
  why: 'In strict code, `this` is `undefined` at the top of a module and in a function that is called plainly. Use an arrow function to keep the outer `this`, or declare a `this` parameter.',
  examples: {
    bad: ['items.forEach(function (item) {\n  this.add(item);\n});'],
    good: ['function close(this: Dialog) {\n  this.open = false;\n}'],
  },
  presets: { all: true },
  options: [
    option.object({
      capIsConstructor: option
        .boolean()
        .default(true)
        .describe('Take a function with a capitalized name for a constructor.'),
    }),
  ],
  messages: {
    unbound: 'Nothing gives this function a `this`. Use an arrow function or a method, or declare a `this` parameter.',
    topLevel: '`this` is no useful object at the top of a module. Name the object that you mean.',
  },
  visit({ source, scopes, options: [{ capIsConstructor }], report }) {
    const verdicts = new Map<PlainFunction, boolean>();

    function lacksThis(fn: PlainFunction): boolean {
      if (isGivenThis(fn, capIsConstructor) || declaresThis(fn, source)) return false;
      // Sloppy code gets the global object.
      return source.sourceType === 'module' || scopes.of(fn).isStrict;
    }

    return {
      ThisExpression(node) {
        const owner = ownerOfThis(node);
        if (owner.type === 'Program') {
          if (source.sourceType === 'module') report({ node, messageId: 'topLevel' });
        } else if (owner.type === 'FunctionDeclaration' || owner.type === 'FunctionExpression') {
          if (!verdicts.has(owner)) verdicts.set(owner, lacksThis(owner));
          if (verdicts.get(owner)) report({ node, messageId: 'unbound' });
        }
      },
    };
  },
});
