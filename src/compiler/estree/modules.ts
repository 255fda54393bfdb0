// Imports and exports. A declaration with `export` before it is in exported.ts.
import { skipTrivia } from '../../syntax/parse/trivia.ts';
import { child, endOf, fullStartOf, has, kindOf, Slot, startOf, text, variantOf } from '../protocol/table-reader.ts';
import { typeArgumentsOf } from './annotations.ts';
import { exported, withAssertions } from './exported.ts';
import { Modifier, modifiersOf } from './modifiers.ts';
import { named } from './names.ts';
import { convert, declineIf, each, node, nullable, required, withDeprecated } from './nodes.ts';
import type { Converters, Node } from './nodes.ts';
import { property } from './patterns.ts';

/** The word after `import`. */
const PHASES = [undefined, 'type', 'defer', 'source'] as const;

const typeOrValue = (at: number): string => (variantOf(at) === 1 ? 'type' : 'value');

function specifierOf(at: number, slot: Slot = Slot.moduleSpecifier): Node {
  declineIf(kindOf(child(at, slot)) !== 'StringLiteral');
  return required(at, slot);
}

function attributesOf(at: number, make: (at: number, key: Node, value: Node) => Node): Node[] {
  return each(child(child(at, Slot.attributes), Slot.attributes), (item) =>
    make(item, required(item, Slot.name), specifierOf(item, Slot.value)),
  );
}

function attribute(at: number, key: Node, value: Node): Node {
  return node(at, { type: 'ImportAttribute', key, value });
}

function importDeclaration(at: number): Node {
  modifiersOf(at, 0);
  const clause = child(at, Slot.importClause);
  const phase = PHASES[variantOf(clause)];
  const declaration = node(at, {
    type: 'ImportDeclaration',
    attributes: attributesOf(at, attribute),
    importKind: phase === 'type' ? 'type' : 'value',
    phase: phase === 'type' ? null : (phase ?? null),
    source: specifierOf(at),
    specifiers: importSpecifiers(clause, phase),
  });
  return withAssertions(declaration);
}

function importSpecifiers(clause: number, phase: (typeof PHASES)[number]): Node[] {
  const local = nullable(clause, Slot.name);
  const bindings = child(clause, Slot.namedBindings);
  const isNamespace = kindOf(bindings) === 'NamespaceImport';
  if (phase === 'type') declineIf(local !== null && bindings !== 0);
  if (phase === 'defer') declineIf(local !== null || !isNamespace);
  if (phase === 'source') declineIf(bindings !== 0);
  const specifiers = isNamespace
    ? [node(bindings, { type: 'ImportNamespaceSpecifier', local: required(bindings, Slot.name) })]
    : each(child(bindings, Slot.elements), importSpecifier);
  return local ? [node(clause, { type: 'ImportDefaultSpecifier', local }, ...local.range), ...specifiers] : specifiers;
}

/** The name before `as`, or a second node for the only name. */
function originalName(at: number): Node {
  return convert(child(at, Slot.propertyName) || child(at, Slot.name));
}

function importSpecifier(at: number): Node {
  const local = required(at, Slot.name);
  return node(at, { type: 'ImportSpecifier', imported: originalName(at), importKind: typeOrValue(at), local });
}

function exportSpecifier(at: number): Node {
  const name = required(at, Slot.name);
  return node(at, { type: 'ExportSpecifier', exported: name, exportKind: typeOrValue(at), local: originalName(at) });
}

function exportDeclaration(at: number): Node {
  modifiersOf(at, 0);
  const clause = child(at, Slot.exportClause);
  const attributes = attributesOf(at, attribute);
  const exportKind = typeOrValue(at);
  if (kindOf(clause) !== 'NamedExports') {
    const [name, source] = [nullable(clause, Slot.name), specifierOf(at)];
    return withAssertions(node(at, { type: 'ExportAllDeclaration', attributes, exported: name, exportKind, source }));
  }
  const source = has(at, Slot.moduleSpecifier) ? specifierOf(at) : null;
  const specifiers = each(child(clause, Slot.elements), exportSpecifier);
  declineIf(!source && specifiers.some(({ local }) => (local as Node).type === 'Literal'));
  const type = 'ExportNamedDeclaration';
  return withAssertions(node(at, { type, attributes, declaration: null, exportKind, source, specifiers }));
}

function exportAssignment(at: number): Node {
  modifiersOf(at, 0);
  const expression = required(at, Slot.expression);
  return variantOf(at) === 1
    ? node(at, { type: 'TSExportAssignment', expression })
    : node(at, { type: 'ExportDefaultDeclaration', declaration: expression, exportKind: 'value' });
}

function importEquals(at: number): Node {
  const moduleReference = required(at, Slot.moduleReference);
  const importKind = typeOrValue(at);
  declineIf(importKind === 'type' && moduleReference.type !== 'TSExternalModuleReference');
  const id = required(at, Slot.name);
  const declaration = node(at, { type: 'TSImportEqualsDeclaration', id, importKind, moduleReference });
  return exported(at, modifiersOf(at, Modifier.export), declaration);
}

function importType(at: number): Node {
  const argument = required(at, Slot.argument);
  const source = argument['literal'] as Node | undefined;
  declineIf(typeof source?.['value'] !== 'string');
  const isQuery = variantOf(at) === 1;
  const start = isQuery ? skipTrivia(text, startOf(at) + 'typeof'.length) : startOf(at);
  const options = has(at, Slot.attributes) ? importOptions(at) : null;
  const qualifier = nullable(at, Slot.qualifier);
  const typeArguments = typeArgumentsOf(at) ?? null;
  const type = node(at, { type: 'TSImportType', options, qualifier, source, typeArguments }, start);
  withDeprecated(type, 'argument', argument);
  return isQuery ? node(at, { type: 'TSTypeQuery', exprName: type, typeArguments: undefined }) : type;
}

/** Of `{ with: { … } }` in an import type, the checker has a node for the inner braces alone. */
function importOptions(at: number): Node {
  const tokenAfter = (start: number): number => skipTrivia(text, start + 1);
  const attributes = child(at, Slot.attributes);
  const start = tokenAfter(skipTrivia(text, endOf(child(at, Slot.argument))));
  const keyAt = tokenAfter(start);
  const word = text.startsWith('with', keyAt) ? 'with' : 'assert';
  const properties = attributesOf(at, (item, key, value) => property(item, key, value, false, false));
  const innerStart = fullStartOf(child(attributes, Slot.attributes)) - 1;
  const inner = node(attributes, { type: 'ObjectExpression', properties }, innerStart);
  const only = property(at, named(at, word, [keyAt, keyAt + word.length]), inner, false, false);
  [only.range[0], only.range[1]] = [keyAt, inner.range[1]];
  const after = skipTrivia(text, inner.range[1]);
  const end = (text[after] === ',' ? tokenAfter(after) : after) + 1;
  return node(at, { type: 'ObjectExpression', properties: [only] }, start, end);
}

export const MODULES: Converters = {
  ImportDeclaration: importDeclaration,
  ImportEqualsDeclaration: importEquals,
  ExternalModuleReference: (at) =>
    node(at, { type: 'TSExternalModuleReference', expression: specifierOf(at, Slot.expression) }),
  ImportType: importType,
  ExportDeclaration: exportDeclaration,
  ExportAssignment: exportAssignment,
  NamespaceExportDeclaration: (at) => {
    modifiersOf(at, 0);
    return node(at, { type: 'TSNamespaceExportDeclaration', id: required(at, Slot.name) });
  },
};
