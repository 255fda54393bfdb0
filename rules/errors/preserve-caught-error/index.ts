import { defineRule, option, type Fix, type Suggestion, type TSESTree } from 'tslint-ng';
import { findAncestor, getPropertyName, isFunction, isIdentifier, skipTypeWrappers } from 'tslint-ng/ast';
import { constructionOf, errorClassOption, type Construction } from './constructions.ts';
import { addCause, addOptions, replaceCause } from './fixes.ts';

function catchClauseAround(node: TSESTree.Node): TSESTree.CatchClause | undefined {
  const found = findAncestor(node, (outer) => isFunction(outer) || ['CatchClause', 'StaticBlock'].includes(outer.type));
  return found?.type === 'CatchClause' ? found : undefined;
}

function hasSpread(nodes: readonly TSESTree.Node[]): boolean {
  return nodes.some(({ type }) => type === 'SpreadElement');
}

/** The properties that set `cause`, or `undefined` if the options cannot be read from the syntax. */
function causesIn(options: TSESTree.Node): TSESTree.Property[] | undefined {
  if (options.type !== 'ObjectExpression' || hasSpread(options.properties)) return undefined;
  return options.properties
    .filter((property) => property.type === 'Property')
    .filter((property) => getPropertyName(property) === 'cause');
}

export default defineRule({
  name: 'preserve-caught-error',
  summary: 'Finds errors that are thrown in a `catch` clause without the caught error as their `cause`.',
  why: 'The new error replaces the old one, whose message and stack trace are then lost. Pass the caught error as `cause`.',
  examples: {
    bad: ["try {\n  save();\n} catch (error) {\n  throw new Error('Could not save');\n}"],
    good: ["try {\n  save();\n} catch (error) {\n  throw new Error('Could not save', { cause: error });\n}"],
  },
  presets: { 'js-recommended': true },
  options: [
    option.object({
      errorClassNames: option
        .list(errorClassOption)
        .default([])
        .describe(
          'Further error classes to check. Their options are the second argument, or the one at `argumentPosition`, counted from 1.',
        ),
      requireCatchParameter: option
        .boolean()
        .default(false)
        .describe('Also report a new error in a `catch` clause that has no parameter.'),
    }),
  ],
  messages: {
    missingCause: 'This error replaces the caught one, which is then lost. Pass `{{name}}` as its `cause`.',
    wrongCause: 'This `cause` is not the caught error, which is then lost. Pass `{{name}}`.',
    shadowed: 'Here `{{name}}` is not the caught error, but another variable that hides it. Rename one of the two.',
    noParameter:
      'The `catch` clause drops the error that this one replaces. Give it a parameter, and pass that as `cause`.',
    destructured: 'Destructuring keeps only parts of the caught error. Take it whole, and pass it on as `cause`.',
    passCause: 'Pass `{{name}}` as the `cause`.',
  },
  visit({ source, scopes, options: [{ errorClassNames, requireCatchParameter }], report }) {
    function checkCause(node: TSESTree.Node, construction: Construction, caught: TSESTree.Identifier): void {
      const { name } = caught;
      const data = { name };
      const suggest = (fix: Fix): Suggestion<'passCause'>[] => [{ messageId: 'passCause', data, fix }];
      const leading = construction.call.arguments.slice(0, construction.optionsIndex + 1);
      if (hasSpread(leading)) return;
      const given = leading[construction.optionsIndex];
      const options = given && skipTypeWrappers(given);
      const causes = options ? causesIn(options) : [];
      if (!causes) return;
      const cause = causes.at(-1);
      if (!cause) {
        const fix =
          options?.type === 'ObjectExpression'
            ? addCause(options, name, source)
            : addOptions(construction, name, source);
        report({ node, messageId: 'missingCause', data, suggestions: suggest(fix) });
        return;
      }
      const value = skipTypeWrappers(cause.value);
      if (!isIdentifier(value) || value.name !== name) {
        const suggestions = causes.length === 1 ? suggest(replaceCause(cause, name)) : [];
        report({ node: cause.value, messageId: 'wrongCause', data, suggestions });
      } else if (!scopes.referenceOf(value)?.resolved?.identifiers.includes(caught)) {
        report({ node, messageId: 'shadowed', data });
      }
    }

    return {
      ThrowStatement(node) {
        const clause = catchClauseAround(node);
        const construction = clause && constructionOf(node.argument, errorClassNames, scopes);
        if (!construction) return;
        if (isIdentifier(clause.param)) checkCause(node, construction, clause.param);
        else if (clause.param) report({ node: clause, messageId: 'destructured' });
        else if (requireCatchParameter) report({ node, messageId: 'noParameter' });
      },
    };
  },
});
