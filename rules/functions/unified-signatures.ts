import { defineRule, option, type Source, type TSESTree } from 'tslint-ng';
import { isClassMethod, isOptional } from 'tslint-ng/ast';
import { getOrCreate } from '../shared/collections.ts';
import { signaturesByName, type OverloadSignature } from '../shared/syntax/overload-groups.ts';
import { referencedName } from '../shared/syntax/written-types.ts';
import { bindingOf } from './shared/parameters.ts';

interface Parameter {
  node: TSESTree.Parameter;
  name: string | undefined;
  type: string | undefined;
  arity: 'required' | 'optional' | 'rest';
}

interface Signature {
  node: OverloadSignature;
  parameters: readonly Parameter[];
}

interface Finding {
  node: TSESTree.Node;
  messageId: 'identical' | 'useUnion' | 'useOptional' | 'useRest';
}

function annotationOf(parameter: TSESTree.Parameter): TSESTree.TypeNode | undefined {
  return bindingOf(parameter).typeAnnotation?.typeAnnotation;
}

function parameterOf(node: TSESTree.Parameter, source: Source): Parameter {
  const binding = node.type === 'RestElement' ? node.argument : node;
  const annotation = annotationOf(node);
  return {
    node,
    name: binding.type === 'Identifier' ? binding.name : undefined,
    type: annotation && source.textOf(annotation),
    arity: node.type === 'RestElement' ? 'rest' : isOptional(node) ? 'optional' : 'required',
  };
}

/** Whether the type is one of the type parameters, an array of one, or its keys. */
function isBuiltOn(typeParameters: readonly TSESTree.TSTypeParameter[], type: TSESTree.Node | undefined): boolean {
  if (type?.type === 'TSArrayType') return isBuiltOn(typeParameters, type.elementType);
  if (type?.type === 'TSTypeOperator') return isBuiltOn(typeParameters, type.typeAnnotation);
  const name = referencedName(type);
  return typeParameters.some((parameter) => parameter.name.name === name);
}

function docCommentOf(signature: OverloadSignature, source: Source): string | undefined {
  const { parent } = signature;
  const member = isClassMethod(parent) || parent.type.startsWith('Export') ? parent : signature;
  return source.commentsBefore(member).findLast(({ type }) => type === 'Block')?.value;
}

function compareEqualLengths(earlier: Signature, later: Signature): Finding | undefined {
  const differing = later.parameters
    .map((own, index) => ({ own, other: earlier.parameters[index]! }))
    .filter(({ own, other }) => own.type !== other.type || own.arity !== other.arity);
  if (!differing[0]) return { node: later.node, messageId: 'identical' };
  const { own, other } = differing[0];
  // A union of two rest parameters would also accept a mix of both.
  const fitsUnion = differing.length === 1 && own.arity === other.arity && own.arity !== 'rest';
  return fitsUnion ? { node: own.node, messageId: 'useUnion' } : undefined;
}

function compareUnequalLengths(shorter: readonly Parameter[], longer: readonly Parameter[]): Finding | undefined {
  if (shorter.at(-1)?.arity === 'rest' || shorter.some(({ type }, index) => type !== longer[index]!.type))
    return undefined;
  // Making two required parameters optional would also accept just the first.
  if (longer.slice(shorter.length + 1).some(({ arity }) => arity === 'required')) return undefined;
  const { node, arity } = longer.at(-1)!;
  return { node, messageId: arity === 'rest' ? 'useRest' : 'useOptional' };
}

function compare(earlier: Signature, later: Signature): Finding | undefined {
  const surplus = later.parameters.length - earlier.parameters.length;
  if (surplus === 0) return compareEqualLengths(earlier, later);
  return surplus > 0
    ? compareUnequalLengths(earlier.parameters, later.parameters)
    : compareUnequalLengths(later.parameters, earlier.parameters);
}

function differInNames(first: Signature, second: Signature): boolean {
  return first.parameters.some(({ node, name }, index) => {
    const other = second.parameters[index];
    return other?.node.type === node.type && other.name !== name;
  });
}

export default defineRule({
  name: 'unified-signatures',
  summary: 'Finds two overloads that one signature could replace.',
  why: "Overloads that differ only in one parameter's type, or in a trailing parameter, are harder to read than a union or a `?`. They also reject an argument whose type is the union of both.",
  examples: {
    bad: [
      'declare function pad(width: number): string;\ndeclare function pad(width: string): string;',
      'declare function close(): void;\ndeclare function close(code: number): void;',
    ],
    good: ['declare function pad(width: number | string): string;', 'declare function close(code?: number): void;'],
  },
  presets: { strict: true },
  options: [
    option.object({
      ignoreDifferentlyNamedParameters: option
        .boolean()
        .default(false)
        .describe('Allow overloads that give a parameter different names.'),
      ignoreOverloadsWithDifferentJSDoc: option
        .boolean()
        .default(false)
        .describe('Allow overloads that have different doc comments.'),
    }),
  ],
  messages: {
    identical: 'This overload takes the same parameters as the one on line {{line}}. Remove it.',
    useUnion:
      'Only this parameter sets the overload apart from the one on line {{line}}. Merge them with a union type.',
    useOptional: 'An optional parameter would cover both this overload and the one on line {{line}}. Merge them.',
    useRest: 'A rest parameter would cover both this overload and the one on line {{line}}. Merge them.',
    other: 'The other overload is here.',
  },
  visit({ source, options: [{ ignoreDifferentlyNamedParameters, ignoreOverloadsWithDifferentJSDoc }], report }) {
    /** All that two overloads must share to become one. */
    function familyOf({ node, parameters }: Signature, outer: readonly TSESTree.TSTypeParameter[]): string {
      return JSON.stringify([
        node.returnType && source.textOf(node.returnType.typeAnnotation),
        node.typeParameters?.params.map(({ name, constraint }) => [name.name, constraint && source.textOf(constraint)]),
        node.params.some((parameter) => isBuiltOn(outer, annotationOf(parameter))),
        parameters[0]?.name === 'this',
        ignoreOverloadsWithDifferentJSDoc && docCommentOf(node, source),
      ]);
    }

    function checkPair(earlier: Signature, later: Signature): void {
      if (ignoreDifferentlyNamedParameters && differInNames(earlier, later)) return;
      const finding = compare(earlier, later);
      if (!finding) return;
      const { node: other } = finding.node.parent === earlier.node ? later : earlier;
      report({ ...finding, data: { line: other.loc.start.line }, related: [{ node: other, messageId: 'other' }] });
    }

    function check(members: readonly TSESTree.Node[], outer?: TSESTree.TSTypeParameterDeclaration): void {
      for (const overloads of signaturesByName(members, source).values()) {
        if (overloads.length < 2) continue;
        const families = new Map<string, Signature[]>();
        for (const node of overloads) {
          const signature = { node, parameters: node.params.map((parameter) => parameterOf(parameter, source)) };
          const [first] = signature.parameters;
          // `this: void` marks a free function, which is a different thing from a method.
          if (first?.name === 'this' && first.type === 'void') continue;
          const key = familyOf(signature, outer?.params ?? []);
          const family = getOrCreate(families, key, () => []);
          for (const earlier of family) checkPair(earlier, signature);
          family.push(signature);
        }
      }
    }
    return {
      ClassBody: ({ body, parent }) => check(body, parent.typeParameters),
      Program: ({ body }) => check(body),
      TSInterfaceBody: ({ body, parent }) => check(body, parent.typeParameters),
      TSModuleBlock: ({ body }) => check(body),
      TSTypeLiteral: ({ members }) => check(members),
    };
  },
});
