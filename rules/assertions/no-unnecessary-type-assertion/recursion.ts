// A conditional type that names itself and still waits for a type parameter has no end. Asked what it fits, the
// checker unrolls it for seconds, gives up and says yes, where the compiler says TS2589 of the same code.
import { TypeFlags, type Syntax, type TSESTree, type Type, type Types } from 'tslint-ng';
import { someOf } from '../../shared/concurrency.ts';
import { componentsWithin } from './components.ts';

function refersToType(syntax: Syntax, name: string): boolean {
  if (syntax.kind === 'TypeReference' && syntax.child('typeName')?.value === name) return true;
  return syntax.children.some((child) => refersToType(child, name));
}

async function isRecursive(type: Type, types: Types): Promise<boolean> {
  const alias = await types.aliasOf(type);
  const body = alias?.declarations[0] && (await types.syntaxOf(alias.declarations[0])).child('type');
  return body !== undefined && refersToType(body, alias!.name);
}

async function conditionalsIn(type: Type, looksAtProperties: boolean, types: Types): Promise<Type[]> {
  const properties = looksAtProperties ? await types.propertiesOf(type) : [];
  const roots = [type, ...(await Promise.all(properties.map((property) => types.ofSymbol(property))))];
  const components = await Promise.all(roots.map((root) => componentsWithin(root, types)));
  return components.flat().filter((component) => component.is(TypeFlags.Conditional));
}

/** Whether the operand holds such a type that the expected one does not, so that the checker would unroll it. */
export async function needsUnrolling(operand: TSESTree.Node, expected: Type, types: Types): Promise<boolean> {
  const isObject = operand.type === 'ObjectExpression';
  const own = await conditionalsIn(await types.of(operand), isObject, types);
  if (own.length === 0) return false;
  const shared = await conditionalsIn(expected, isObject, types);
  return someOf(own, async (type) => !shared.includes(type) && isRecursive(type, types));
}
