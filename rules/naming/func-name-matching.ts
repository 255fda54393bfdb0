import { defineRule, option, type NodeOf, type TSESTree } from 'tslint-ng';
import { getPropertyName, isMemberAccess, isStringLiteral, skipChain } from 'tslint-ng/ast';
import { requiresQuotes } from '../shared/edits/key-quotes.ts';

const RESERVED =
  /^(?:break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with)$/u;

const settings = option.object({
  considerPropertyDescriptor: option
    .boolean()
    .default(false)
    .describe('Compare the `value` of a property descriptor with the property that it describes.'),
  includeCommonJSModuleExports: option.boolean().default(false).describe('Check `module.exports` too.'),
});

function isArgumentOf(node: TSESTree.Node, index: number, owners: string[], methods: string[]): boolean {
  const call = node.parent!;
  if (call.type !== 'CallExpression' || call.arguments[index] !== node) return false;
  return isMemberAccess(skipChain(call.callee), owners, methods);
}

/** The name of an access or a member, unless it has to be worked out. */
function plainNameOf(node: NodeOf<'MemberExpression' | 'Property' | 'PropertyDefinition'>): string | null {
  return node.computed && !isStringLiteral('key' in node ? node.key : node.property) ? null : getPropertyName(node);
}

/** The property that an object describes: `undefined` if it is no descriptor, and `null` if the name is not known. */
function describedName(object: TSESTree.Node): string | null | undefined {
  const parent = object.parent!;
  if (isArgumentOf(object, 2, ['Object', 'Reflect'], ['defineProperty'])) {
    const key = (parent as TSESTree.CallExpression).arguments[1];
    return isStringLiteral(key) ? key.value : null;
  }
  const isInList =
    parent.type === 'Property' && isArgumentOf(parent.parent, 1, ['Object'], ['create', 'defineProperties']);
  return isInList ? plainNameOf(parent) : undefined;
}

export default defineRule({
  name: 'func-name-matching',
  summary: 'Finds function expressions whose name differs from the variable or property that holds them.',
  why: 'A stack trace shows the name of the function, and the code calls it by the name of the variable. When they differ, one is hard to find from the other.',
  examples: {
    bad: ['const save = function store() {};', { code: 'const save = function save() {};', options: ['never'] }],
    good: ['const save = function save() {};', 'const save = function () {};'],
  },
  options: [
    option
      .anyOf(option.choice(['always', 'never']), settings)
      .default('always')
      .describe('Whether the names must match or must differ. The settings alone mean `always`.'),
    settings,
  ],
  messages: {
    differs: 'The function `{{own}}` is stored as `{{name}}`. Give both one name.',
    repeats: 'The function has the name `{{name}}` from where it is stored. Remove its own, or choose another.',
  },
  visit({ options: [first, second], report }) {
    const { considerPropertyDescriptor, includeCommonJSModuleExports } = typeof first === 'string' ? second : first;

    function check(node: TSESTree.Node, name: string | null, own: string): void {
      if (name === null || requiresQuotes(name) || RESERVED.test(name) || (name === own) !== (first === 'never'))
        return;
      report({ node, messageId: name === own ? 'repeats' : 'differs', data: { name, own } });
    }

    function nameOfTarget(target: TSESTree.Node): string | null {
      if (target.type === 'Identifier') return target.name;
      if (target.type !== 'MemberExpression') return null;
      return !includeCommonJSModuleExports && isMemberAccess(target, 'module', 'exports') ? null : plainNameOf(target);
    }

    function nameOfMember(member: NodeOf<'Property' | 'PropertyDefinition'>): string | null {
      const name = plainNameOf(member);
      const described = considerPropertyDescriptor && name === 'value' ? describedName(member.parent) : undefined;
      return described === undefined ? name : described;
    }

    return {
      FunctionExpression(node) {
        const { id, parent } = node;
        if (!id) return;
        if (parent.type === 'VariableDeclarator') check(parent, nameOfTarget(parent.id), id.name);
        else if (parent.type === 'AssignmentExpression') check(parent, nameOfTarget(parent.left), id.name);
        else if (parent.type === 'Property' || parent.type === 'PropertyDefinition')
          check(parent, nameOfMember(parent), id.name);
      },
    };
  },
});
