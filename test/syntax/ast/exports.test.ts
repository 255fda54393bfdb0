import { readFileSync } from 'node:fs';
import * as ast from 'tslint-ng/ast';

/** Each is a promise to rule authors. To remove or rename one takes a major version. */
const NAMES = `
  LINEBREAK_MATCHER PatternMatcher Precedence ReferenceTracker SnippetSyntaxError TypePrecedence alternativesOf
  ancestorFinder canDropEvaluation canRepeatEvaluation climber contains enclosingFunction expressionTextOf
  findAncestor findVariable functionHeadRange getDecorators getFunctionHeadLocation getFunctionNameWithKind
  getInnermostScope getLastModifier getLineAndCharacterFor getLocFor getMemberKey getModifiers getOffsetFor
  getPropertyName getRangeFor getStaticValue getStringIfConstant hasArgumentList hasModifier hasSideEffect
  haveSameTokens infixText isArrowToken isAssignmentOperator isAssignmentTarget isAwaitExpression isAwaitKeyword
  isBigIntLiteral isBinaryOperator isBooleanLiteral isCallee isClass isClassField isClassMember isClassMethod
  isClassOrTypeElement isClosingBraceToken isClosingBracketToken isClosingParenToken isColonToken isCommaToken
  isCommentToken isComparisonOperator isComputedProperty isConstructor isDeleted isDirective isElseIf
  isEqualityOperator isFunction isFunctionOrFunctionType isFunctionType isIdentifier isImportKeyword
  isInAmbientContext isInLoop isJSXToken isLiteralOf isLogicalAssignmentOperator isLogicalOperator
  isLogicalOrOperator isLoop isMemberAccess isMutated isNodeOfType isNodeOfTypeWithConditions isNodeOfTypes
  isNonNullAssertionPunctuator isNotArrowToken isNotClosingBraceToken isNotClosingBracketToken isNotClosingParenToken
  isNotColonToken isNotCommaToken isNotCommentToken isNotNonNullAssertionPunctuator isNotOpeningBraceToken
  isNotOpeningBracketToken isNotOpeningParenToken isNotOptionalChainPunctuator isNotSemicolonToken
  isNotTokenOfTypeWithConditions isNullLiteral isNullOrUndefined isNumberLiteral isOpeningBraceToken
  isOpeningBracketToken isOpeningParenToken isOptional isOptionalCallExpression isOptionalChainPunctuator
  isOrderingOperator isParenthesized isRegexLiteral isSameReference isSemicolonToken isSetter isStatementListParent
  isStaticTemplate isStringLiteral isTSConstructorType isTSFunctionType isTokenOfTypeWithConditions isTokenOnSameLine
  isTypeAssertion isTypeKeyword isTypeWrapper isUnary isUndefined isUndefinedIdentifier isVariableDeclarator leavesOf
  methodOf needsParentheses needsPrecedingSemicolon operandNeedsParentheses operandText outermostWrapper ownerOfThis
  parseSnippet passesValueOn precedenceOf precedenceOfOperator replaceApart replaceExpression replaceType
  requiredPrecedence returnStatementsOf simpleTraverse skipChain skipTypeWrappers skipWrappers specifierNameOf
  statementsOf stringValueOf thisParameterOf typeOperandText typescriptVersionIsAtLeast walk
`
  .trim()
  .split(/\s+/);

it('exports these names and no others', () => {
  expect(Object.keys(ast).sort()).toEqual(NAMES);
});

it('explains each of them in docs/ast.md', () => {
  const page = readFileSync('docs/ast.md', 'utf8');
  expect(NAMES.filter((name) => !new RegExp(`\`(?:new )?${name}\\b`).test(page))).toEqual([]);
});
