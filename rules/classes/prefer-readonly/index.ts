import { defineRule, fixOrSuggest, option, type Editor, type Suggestion, type TSESTree } from 'tslint-ng';
import {
  enclosingFunction,
  getMemberKey,
  isAssignmentTarget,
  isMemberAccess,
  isMutated,
  isNumberLiteral,
} from 'tslint-ng/ast';
import {
  constructorOf,
  headRange,
  isPrivate,
  isStatic,
  keyOf,
  keyRange,
  nameOf,
  parameterPropertiesOf,
  memberIdFrom,
  memberIdOf,
} from '../shared/members.ts';
import { memberOwningThis } from '../shared/this.ts';
import { annotationFor, dependsOnWideType, typeAtRisk } from './narrowing.ts';
import { propertiesRead } from '../../shared/types/member-reads.ts';

type Field = TSESTree.PropertyDefinition | TSESTree.TSParameterProperty;

interface Candidate {
  field: Field;
  body: TSESTree.ClassBody;
  writes: TSESTree.MemberExpression[];
}

/** The one kind of write that `readonly` allows: through `this`, in the constructor itself. */
function isInitialization(write: TSESTree.MemberExpression, { field, body }: Candidate): boolean {
  if (field.static || write.object.type !== 'ThisExpression' || !isAssignmentTarget(write)) return false;
  const constructor = constructorOf(body);
  return (
    constructor !== undefined &&
    enclosingFunction(write) === constructor &&
    memberOwningThis(write) === constructor.parent
  );
}

/** Of computed keys, only numbers and well-known symbols are followed. */
function hasTraceableKey(field: Field): boolean {
  return (
    !('key' in field) || !field.computed || isNumberLiteral(field.key) || isMemberAccess(field.key, 'Symbol', null)
  );
}

/** Only its type can tell which member `this[key]` is. */
function hasVariableKey(access: TSESTree.MemberExpression): boolean {
  return getMemberKey(access) === null && !isMemberAccess(access.property, 'Symbol', null);
}

export default defineRule({
  name: 'prefer-readonly',
  summary: 'Finds private fields that never change after the constructor, but are not `readonly`.',
  why: '`readonly` tells readers that a field keeps its value, and makes the compiler hold later code to that.',
  examples: {
    bad: ['class Cache {\n  private entries = new Map<string, string>();\n}'],
    good: ['class Cache {\n  private readonly entries = new Map<string, string>();\n}'],
  },
  presets: { all: true },
  needsTypes: true,
  typescriptOnly: true,
  fixable: true,
  options: [
    option.object({
      onlyInlineLambdas: option
        .boolean()
        .default(false)
        .describe('Ignore fields whose initial value is not an arrow function.'),
    }),
  ],
  messages: {
    neverReassigned: '`{{name}}` never changes after the constructor. Mark it `readonly`.',
    addReadonly: 'Add `readonly`, and let the type narrow to that of the initial value.',
  },
  visit({ source, types, options: [{ onlyInlineLambdas }], report }) {
    const candidates = new Map<TSESTree.Node | undefined, Candidate>();
    const fieldsByClass = new Map<TSESTree.Node | undefined, Map<string, Field>>();
    const accesses: TSESTree.MemberExpression[] = [];

    function isCandidate(field: Field): boolean {
      if (field.readonly || !isPrivate(field) || !hasTraceableKey(field)) return false;
      const value =
        'key' in field ? field.value : field.parameter.type === 'AssignmentPattern' && field.parameter.right;
      return !onlyInlineLambdas || !value || value.type === 'ArrowFunctionExpression';
    }

    /** Types are needed only where the object is not the `this` of a class member. */
    async function declarationsOf(access: TSESTree.MemberExpression): Promise<(TSESTree.Node | undefined)[]> {
      if (hasVariableKey(access)) {
        const declarations = (await propertiesRead(access, types)).flatMap((property) => property?.declarations ?? []);
        return declarations.map((declaration) => types.nodeOf(declaration));
      }
      const member = access.object.type === 'ThisExpression' && memberOwningThis(access);
      if (member) return [fieldsByClass.get(member.parent)?.get(memberIdFrom(keyOf(access, source), isStatic(member)))];
      const symbol = await types.symbolAt(access.property);
      return symbol?.declarations.map((declaration) => types.nodeOf(declaration)) ?? [];
    }

    async function noteWrite(write: TSESTree.MemberExpression): Promise<void> {
      for (const declaration of await declarationsOf(write)) candidates.get(declaration)?.writes.push(write);
    }

    async function check(candidate: Candidate, needsWideType: boolean): Promise<void> {
      const { field, writes } = candidate;
      if (!writes.every((write) => isInitialization(write, candidate))) return;
      const wideType = await typeAtRisk(field, types);
      const annotation = wideType && writes.length > 0 ? await annotationFor(wideType, field, types) : undefined;
      const key = keyRange(field, source);
      const bare: Suggestion<'addReadonly'> = {
        messageId: 'addReadonly',
        fix: (edit) => edit.insertBefore(key, 'readonly '),
      };
      const edits = annotation
        ? { fix: (edit: Editor) => edit.wrap(key, 'readonly ', `: ${annotation}`), suggestions: [bare] }
        : fixOrSuggest(!wideType || (writes.length === 0 && !needsWideType), bare);
      report({
        range: headRange(field, source),
        messageId: 'neverReassigned',
        data: { name: nameOf(field, source) },
        ...edits,
      });
    }

    return {
      ClassBody(body) {
        const fields = [
          ...body.body.filter((member) => member.type === 'PropertyDefinition'),
          ...parameterPropertiesOf(body),
        ];
        const mutable = fields.filter(isCandidate);
        for (const field of mutable) candidates.set(field, { field, body, writes: [] });
        fieldsByClass.set(body, new Map(mutable.map((field) => [memberIdOf(field, source), field])));
      },
      MemberExpression: (node) => void accesses.push(node),
      async done() {
        if (candidates.size === 0) return;
        const keyOfField = ({ field }: Candidate): string => keyOf(field, source);
        const all = [...candidates.values()];
        const keys = new Set(all.map(keyOfField));
        const uses = accesses.filter((access) => keys.has(keyOf(access, source)) || hasVariableKey(access));
        const keptWide = new Set(uses.filter(dependsOnWideType).map((use) => keyOf(use, source)));
        await Promise.all(uses.filter(isMutated).map(noteWrite));
        await Promise.all(all.map((candidate) => check(candidate, keptWide.has(keyOfField(candidate)))));
      },
    };
  },
});
