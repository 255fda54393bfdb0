import { defineRule, option, type TSESTree } from 'tslint-ng';
import { getPropertyName } from 'tslint-ng/ast';
import { isDescriptor } from './shared/accessor-functions.ts';
import { accessorHeadRange, visitAccessorGroups } from './shared/accessor-groups.ts';

export default defineRule({
  name: 'accessor-pairs',
  summary: 'Finds setters that have no getter and, if asked, getters that have no setter.',
  why: 'A property that has only a setter reads as `undefined`, whatever was written to it. Add the getter, or make the setter a method.',
  examples: {
    bad: ['const dial = { set level(value) { turn(value); } };'],
    good: ['const dial = { get level() { return read(); }, set level(value) { turn(value); } };'],
  },
  options: [
    option.object({
      enforceForClassMembers: option.boolean().default(true).describe('Check classes too.'),
      enforceForTSTypes: option.boolean().default(false).describe('Check interfaces and object types too.'),
      getWithoutSet: option.boolean().default(false).describe('Report a getter that has no setter.'),
      setWithoutGet: option.boolean().default(true).describe('Report a setter that has no getter.'),
    }),
  ],
  messages: {
    get: 'This property has a getter and no setter, so it cannot be assigned. Add a setter.',
    set: 'This property has a setter and no getter, so it always reads as `undefined`. Add a getter.',
  },
  visit({ source, scopes, options: [settings], report }) {
    function loneKindOf(hasGetter: boolean, hasSetter: boolean): 'get' | 'set' | undefined {
      if (hasGetter === hasSetter || !(hasGetter ? settings.getWithoutSet : settings.setWithoutGet)) return undefined;
      return hasGetter ? 'get' : 'set';
    }

    const places = { inClasses: settings.enforceForClassMembers, inTypes: settings.enforceForTSTypes };
    return {
      ...visitAccessorGroups(source, places, (group) => {
        const kind = loneKindOf(group.get.length > 0, group.set.length > 0);
        if (!kind) return;
        for (const { node } of group[kind]) report({ range: accessorHeadRange(node, source), messageId: kind });
      }),
      'ObjectExpression:exit'(node: TSESTree.ObjectExpression) {
        if (!isDescriptor(node, scopes)) return;
        const keys = node.properties.map(
          (member) => member.type === 'Property' && member.kind === 'init' && getPropertyName(member),
        );
        const kind = loneKindOf(keys.includes('get'), keys.includes('set'));
        if (kind) report({ node, messageId: kind });
      },
    };
  },
});
