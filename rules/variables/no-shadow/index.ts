import { defineRule, option, type Variable } from 'tslint-ng';
import { findVariable } from 'tslint-ng/ast';
import { isInnerName } from '../../shared/variables/declarations.ts';
import { nameRange } from '../shared/declaration-ranges.ts';
import {
  belongsToSignature,
  HOISTED_NODES,
  isInGlobalAugmentation,
  isInInitializingCallback,
  isMarkedDeclare,
  isNameInDeclarationOf,
  isNamesake,
  isNotYetDeclared,
  isValue,
} from './exemptions.ts';

export default defineRule({
  name: 'no-shadow',
  summary: 'Finds declarations that hide a variable or a type of the same name in an outer scope.',
  why: 'With two meanings for one name, it is easy to read or to change the wrong one, and the outer one is out of reach. Give each its own name. `this` parameters, `declare global` blocks, augmented imports and the type parameters of static methods hide nothing, and are never reported.',
  examples: {
    bad: [
      'const user = currentUser();\nconst names = users.map((user) => user.name);',
      'const Red = 1;\nenum Colour {\n  Red,\n  Crimson = Red,\n}',
      { code: 'function parse(Error: string) {}', options: [{ builtinGlobals: true }] },
    ],
    good: [
      'const user = currentUser();\nconst names = users.map((other) => other.name);',
      { code: 'const user = users.find((user) => user.isAdmin);', options: [{ ignoreOnInitialization: true }] },
    ],
  },
  presets: { all: true },
  options: [
    option.object({
      allow: option.list(option.string()).default([]).describe('Names that may be declared again.'),
      builtinGlobals: option
        .boolean()
        .default(false)
        .describe('Also report names that hide a global of the language, the `lib` or the config.'),
      hoist: option
        .choice(['all', 'functions', 'functions-and-types', 'never', 'types'])
        .default('functions-and-types')
        .describe('Which outer declarations count as hidden when they come later in the file.'),
      ignoreNamesInInitializer: option
        .boolean()
        .default(false)
        .describe('Allow `const Menu = memo(function Menu() {})`, as ESLint did before version 10.'),
      ignoreOnInitialization: option
        .boolean()
        .default(false)
        .describe('Allow a callback to reuse the name of the variable that its call initializes.'),
      ignoreTypeValueShadow: option
        .boolean()
        .default(true)
        .describe('Allow a type to have the name of an outer value, and a value that of an outer type.'),
      ignoreFunctionTypeParameterNameValueShadow: option
        .boolean()
        .default(true)
        .describe('Allow the parameters of a function type or a signature to have the names of outer values.'),
    }),
  ],
  messages: {
    shadows: '`{{name}}` hides the `{{name}}` of line {{line}}. Rename one of them.',
    enumMemberShadows:
      'Within this enum, `{{name}}` means this member and not the `{{name}}` of line {{line}}. Rename one of them.',
    shadowsGlobal: '`{{name}}` hides the global of that name. Rename it.',
    hidden: 'The hidden `{{name}}` is declared here.',
  },
  visit({ source, scopes, options: [settings], report }) {
    const { allow, builtinGlobals, hoist, ignoreOnInitialization } = settings;

    function check(inner: Variable): void {
      const { name, scope } = inner;
      const [node] = inner.identifiers;
      if (!node || !scope.upper) return;
      const outer = findVariable(scope.upper, name);
      const hidden = outer?.identifiers[0];
      if (hidden) {
        if (isAllowed(inner, isValue(outer)) || isAllowedOver(inner, outer)) return;
        report({
          node,
          messageId: scope.type === 'tsEnum' ? 'enumMemberShadows' : 'shadows',
          data: { name, line: hidden.loc.start.line },
          related: [{ range: nameRange(hidden), messageId: 'hidden', data: { name } }],
        });
      } else if (builtinGlobals && scopes.knownGlobal(name) && !isAllowed(inner, true)) {
        report({ node, messageId: 'shadowsGlobal', data: { name } });
      }
    }

    function isAllowed(inner: Variable, hidesValue: boolean): boolean {
      return (
        inner.name === 'this' ||
        allow.includes(inner.name) ||
        (inner.scope.block.type === 'ClassDeclaration' && isInnerName(inner)) ||
        (settings.ignoreTypeValueShadow && isValue(inner) !== hidesValue) ||
        (settings.ignoreFunctionTypeParameterNameValueShadow && hidesValue && belongsToSignature(inner)) ||
        (source.isDeclarationFile && isMarkedDeclare(inner)) ||
        isInGlobalAugmentation(inner.scope)
      );
    }

    function isAllowedOver(inner: Variable, outer: Variable): boolean {
      return (
        isNamesake(inner, outer) ||
        (hoist !== 'all' &&
          !source.isInTemplate(inner.identifiers[0]!) &&
          isNotYetDeclared(inner, outer, HOISTED_NODES[hoist])) ||
        (settings.ignoreNamesInInitializer && isNameInDeclarationOf(inner, outer)) ||
        (ignoreOnInitialization && isInInitializingCallback(inner, outer))
      );
    }

    return {
      Program() {
        for (const scope of scopes.all) scope.variables.forEach(check);
      },
    };
  },
});
