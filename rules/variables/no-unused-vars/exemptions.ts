import type { Definition, Scopes, TSESTree, Variable } from 'tslint-ng';
import { isClass, isFunction } from 'tslint-ng/ast';
import { regexFrom } from '../../shared/options/patterns.ts';
import { isInnerName, isUsingDeclaration } from '../../shared/variables/declarations.ts';
import { isParameterProperty } from '../../shared/variables/usage.ts';
import type { Settings } from './options.ts';

/** Whether the settings, or its kind, put the variable outside the rule, used or not. */
export function isLeftOut(variable: Variable, definition: Definition, settings: Settings): boolean {
  switch (definition.type) {
    case 'TSEnumMemberName':
      return true;
    case 'Parameter':
      return settings.args === 'none';
    case 'CatchClause':
      return settings.caughtErrors === 'none';
    case 'Variable':
      return settings.ignoreUsingDeclarations !== false && isUsingDeclaration(definition);
    default:
      return isInnerName(variable) || (!!settings.ignoreClassWithStaticInitBlock && hasStaticBlock(definition.node));
  }
}

/** The ignore pattern that the variable's name matches, of those that apply to its kind. */
export function matchedPattern(variable: Variable, settings: Settings): string | undefined {
  const matches = (pattern: string | undefined): boolean => !!pattern && regexFrom(pattern).test(variable.name);
  const { destructuredArrayIgnorePattern: arrayPattern } = settings;
  if (matches(arrayPattern) && namesOf(variable).some(({ parent }) => parent?.type === 'ArrayPattern')) {
    return arrayPattern;
  }
  const pattern = patternFor(variable.defs[0], settings);
  return matches(pattern) ? pattern : undefined;
}

/** Whether an unused variable is there for its position: before a used parameter, or beside a rest property. */
export function isPlaceholder(variable: Variable, settings: Settings, scopes: Scopes): boolean {
  if (settings.args !== 'all' && precedesUsedParameter(variable, scopes)) return true;
  return !!settings.ignoreRestSiblings && namesOf(variable).some(hasRestSibling);
}

function patternFor(definition: Definition | undefined, settings: Settings): string | undefined {
  if (definition?.type === 'Parameter') return settings.argsIgnorePattern;
  return definition?.type === 'CatchClause' ? settings.caughtErrorsIgnorePattern : settings.varsIgnorePattern;
}

function namesOf({ identifiers, references }: Variable): TSESTree.Node[] {
  return [...identifiers, ...references.map(({ identifier }) => identifier)];
}

function hasStaticBlock(node: TSESTree.Node): boolean {
  return isClass(node) && node.body.body.some(({ type }) => type === 'StaticBlock');
}

function hasRestSibling({ parent }: TSESTree.Node): boolean {
  const pattern = parent?.type === 'Property' ? parent.parent : undefined;
  return pattern?.type === 'ObjectPattern' && pattern.properties.at(-1)?.type === 'RestElement';
}

function precedesUsedParameter(variable: Variable, scopes: Scopes): boolean {
  const [definition] = variable.defs;
  if (definition?.type !== 'Parameter' || !isFunction(definition.name.parent)) return false;
  const parameters = scopes.declaredBy(definition.node).filter(({ defs }) => defs[0]?.type === 'Parameter');
  return parameters
    .slice(parameters.indexOf(variable) + 1)
    .some(({ references, identifiers }) => references.length > 0 || identifiers.some(isParameterProperty));
}
