import { defineRule, type TSESTree } from 'tslint-ng';
import { accessorsAmong, memberIdOf, type Accessor, type Member } from './shared/members.ts';

function signatureOf(accessor: Accessor): Pick<TSESTree.TSMethodSignature, 'params' | 'returnType'> {
  return 'value' in accessor ? accessor.value : accessor;
}

export default defineRule({
  name: 'related-getter-setter-pairs',
  summary: 'Finds getters whose type their setter does not accept.',
  why: 'Readers expect `box.size = box.size` to work. A setter may take more than its getter gives, but not less.',
  examples: {
    bad: ['interface Box {\n  get size(): number | undefined;\n  set size(value: number);\n}'],
    good: ['interface Box {\n  get size(): number;\n  set size(value: number | string);\n}'],
  },
  presets: { strict: true },
  needsTypes: true,
  messages: {
    mismatch: "The setter does not accept what this getter returns. Widen the setter's type, or narrow this one.",
    setter: 'The setter takes this type.',
  },
  visit({ source, types, report }) {
    async function checkPair(getter: Accessor | undefined, setter: Accessor): Promise<void> {
      const returned = getter && signatureOf(getter).returnType?.typeAnnotation;
      const [parameter, ...others] = signatureOf(setter).params;
      const taken = parameter && 'typeAnnotation' in parameter && parameter.typeAnnotation?.typeAnnotation;
      if (!returned || !taken || others.length > 0) return;
      const [given, accepted] = await Promise.all([types.fromTypeNode(returned), types.fromTypeNode(taken)]);
      if (await types.isAssignable(given, accepted)) return;
      report({ node: returned, messageId: 'mismatch', related: [{ node: taken, messageId: 'setter' }] });
    }

    async function check(members: readonly Member[]): Promise<void> {
      const setters = accessorsAmong(members, 'set');
      if (setters.length === 0) return;
      const getters = new Map(accessorsAmong(members, 'get').map((getter) => [memberIdOf(getter, source), getter]));
      await Promise.all(setters.map((setter) => checkPair(getters.get(memberIdOf(setter, source)), setter)));
    }

    return {
      ClassBody: ({ body }) => check(body),
      TSInterfaceBody: ({ body }) => check(body),
      TSTypeLiteral: ({ members }) => check(members),
    };
  },
});
