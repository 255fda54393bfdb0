import type { Scopes, TSESTree } from 'tslint-ng';
import { getStaticValue, isRegexLiteral, skipTypeWrappers } from 'tslint-ng/ast';
import { isBuiltInNamed } from '../../shared/variables/built-in-names.ts';

const PRIMITIVE_TYPE = /^TS(?:(?:BigInt|Boolean|Null|Number|String|Undefined)Keyword|(?:Template)?LiteralType)$/;

function isPrimitiveType(type: TSESTree.TypeNode): boolean {
  return type.type === 'TSUnionType' ? type.types.every(isPrimitiveType) : PRIMITIVE_TYPE.test(type.type);
}

function isPrimitiveVariable(identifier: TSESTree.Identifier, scopes: Scopes): boolean {
  const declared = scopes.referenceOf(identifier)?.resolved?.identifiers[0]?.typeAnnotation;
  if (declared) return isPrimitiveType(declared.typeAnnotation);
  const known = getStaticValue(identifier, scopes);
  return known !== null && Object(known.value) !== known.value;
}

/** Whether the file alone shows that the value is no object. */
export function isKnownPrimitive(expression: TSESTree.Node, scopes: Scopes): boolean {
  const node = skipTypeWrappers(expression);
  switch (node.type) {
    case 'BinaryExpression':
    case 'TemplateLiteral':
    case 'UnaryExpression':
    case 'UpdateExpression':
      return true;
    case 'Literal':
      return !isRegexLiteral(node);
    case 'ConditionalExpression':
      return isKnownPrimitive(node.consequent, scopes) && isKnownPrimitive(node.alternate, scopes);
    case 'CallExpression':
      return isBuiltInNamed(node.callee, ['String', 'Number', 'encodeURIComponent'], scopes);
    case 'Identifier':
      return isPrimitiveVariable(node, scopes);
    default:
      return false;
  }
}
