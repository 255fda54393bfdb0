import type { TSESTree, Visitors } from 'tslint-ng';
import { isClassMethod, isFunction, specifierNameOf, thisParameterOf, type FunctionOrSignature } from 'tslint-ng/ast';
import { targetsOf } from '../../shared/syntax/binding-patterns.ts';
import type { Kind } from './selectors.ts';

export interface Name {
  kind: Kind;
  node: TSESTree.Identifier | TSESTree.PrivateIdentifier | TSESTree.Literal;
  text: string;
  /** The declarator, function, member or other node that declares the name and carries its modifiers. */
  owner: TSESTree.Node;
}

type ClassMember = Exclude<TSESTree.ClassElement, TSESTree.StaticBlock | TSESTree.TSIndexSignature>;
type Member = ClassMember | TSESTree.Property | TSESTree.TSMethodSignature | TSESTree.TSPropertySignature;

/** Listeners that hand over every name that the file chooses. */
export function visitNames(onName: (name: Name) => void): Visitors {
  function add(kind: Kind, node: TSESTree.Node | null, owner: TSESTree.Node): void {
    if (node?.type === 'Literal') onName({ kind, node, text: String(node.value), owner });
    else if (node?.type === 'Identifier' || node?.type === 'PrivateIdentifier')
      onName({ kind, node, text: node.name, owner });
  }

  function addMember(kind: Kind, member: Member): void {
    if (!member.computed) add(kind, member.key, member);
  }

  function addFunction(node: FunctionOrSignature): void {
    add('function', node.id, node);
    for (const parameter of node.params) {
      if (parameter.type === 'TSParameterProperty') {
        for (const target of targetsOf(parameter.parameter)) add('parameterProperty', target, parameter);
      } else if (parameter !== thisParameterOf(node)) {
        for (const target of targetsOf(parameter)) add('parameter', target, node);
      }
    }
  }

  return {
    ArrowFunctionExpression: addFunction,
    FunctionDeclaration: addFunction,
    FunctionExpression: addFunction,
    TSDeclareFunction: addFunction,
    TSEmptyBodyFunctionExpression: addFunction,
    VariableDeclarator(node) {
      for (const target of targetsOf(node.id)) add('variable', target, node);
    },
    ImportDeclaration({ specifiers }) {
      for (const specifier of specifiers) {
        if (specifier.type !== 'ImportSpecifier' || importsDefault(specifier))
          add('import', specifier.local, specifier);
      }
    },
    ClassBody({ body }) {
      for (const member of body) {
        if (member.type === 'StaticBlock' || member.type === 'TSIndexSignature') continue;
        if (!isClassMethod(member) || member.kind !== 'constructor') addMember(kindInClass(member), member);
      }
    },
    ObjectExpression({ properties }) {
      for (const property of properties) if (property.type === 'Property') addMember(kindInObject(property), property);
    },
    TSMethodSignature: (node) => addMember('typeMethod', node),
    TSPropertySignature(node) {
      addMember(node.typeAnnotation?.typeAnnotation.type === 'TSFunctionType' ? 'typeMethod' : 'typeProperty', node);
    },
    TSEnumMember: (node) => add('enumMember', node.id, node),
    ClassDeclaration: (node) => add('class', node.id, node),
    ClassExpression: (node) => add('class', node.id, node),
    TSInterfaceDeclaration: (node) => add('interface', node.id, node),
    TSTypeAliasDeclaration: (node) => add('typeAlias', node.id, node),
    TSEnumDeclaration: (node) => add('enum', node.id, node),
    TSTypeParameterDeclaration({ params }) {
      for (const parameter of params) add('typeParameter', parameter.name, parameter);
    },
  };
}

export function importsDefault(node: TSESTree.Node): boolean {
  if (node.type !== 'ImportSpecifier') return node.type === 'ImportDefaultSpecifier';
  return specifierNameOf(node.imported) === 'default';
}

function kindInClass(member: ClassMember): Kind {
  if (isClassMethod(member)) return member.kind === 'method' ? 'classMethod' : 'classicAccessor';
  if (member.type === 'AccessorProperty' || member.type === 'TSAbstractAccessorProperty') return 'autoAccessor';
  return isFunction(member.value) ? 'classMethod' : 'classProperty';
}

function kindInObject({ kind, value }: TSESTree.Property): Kind {
  if (kind !== 'init') return 'classicAccessor';
  return isFunction(value) ? 'objectLiteralMethod' : 'objectLiteralProperty';
}
