import { defineRule, type Source } from 'tslint-ng';
import { isClassField, isMemberAccess, isOptional } from 'tslint-ng/ast';
import { keyOf, type Member } from '../shared/members.ts';
import { immediateAccessesIn, isAccessOnThis } from '../shared/this.ts';
import { placeOf, type GroupOrder, type Place } from './groups.ts';
import { sortNameOf, sortsBefore, type NameOrder } from './names.ts';
import { orderingOf, settingsOption, type Ordering } from './options.ts';

interface Placed {
  member: Member;
  place: Place | undefined;
}

/** Splits a list wherever the key changes. */
function runsOf<Item>(items: readonly Item[], keyFor: (item: Item) => unknown): Item[][] {
  const runs: Item[][] = [];
  items.forEach((item, index) => {
    if (index > 0 && keyFor(item) === keyFor(items[index - 1]!)) runs.at(-1)!.push(item);
    else runs.push([item]);
  });
  return runs;
}

/** Whether a field's initial value reads the other field, which therefore has to come first. */
function dependsOn(member: Member, other: Member, source: Source): boolean {
  if (!isClassField(member) || !isClassField(other) || !member.value) return false;
  const className = member.static && member.parent.parent.id?.name;
  return immediateAccessesIn(member.value).some(
    (access) =>
      (isAccessOnThis(access) || (className && isMemberAccess(access, className, null))) &&
      keyOf(access, source) === keyOf(other, source),
  );
}

export default defineRule({
  name: 'member-ordering',
  summary: 'Finds members of classes, interfaces and object types that are out of order.',
  why: 'Where every class lists its members in one order, readers know where to look. By default that is signatures, fields, static blocks, constructors, `accessor` fields, getters, setters and methods. Within each, static members come before decorated, instance and abstract ones, and public before protected and private ones.\n\nA group is a kind with optional qualifiers, as in `private-static-readonly-field`. A member belongs to the most specific group in the list, and may stand anywhere if there is none. A field that holds a function counts as a method.',
  examples: {
    bad: ['class Timer {\n  start() {}\n  elapsed = 0;\n}'],
    good: ['class Timer {\n  elapsed = 0;\n  start() {}\n}'],
  },
  presets: { all: true },
  options: [settingsOption],
  messages: {
    group: '`{{name}}` is out of order. Move it before the `{{group}}` members.',
    name: '`{{name}}` sorts before `{{previous}}`. Move it up.',
    optionality: '`{{name}}` is out of order. Move it after all {{others}} members.',
  },
  visit({ source, options: [settings], report }) {
    /** Reports the members that come too late, and tells whether there were none. */
    function checkGroups(members: readonly Placed[]): boolean {
      const reached: Place[] = [];
      let isInOrder = true;
      for (const { member, place } of members) {
        if (!place) continue;
        const later = reached.find(({ rank }) => rank > place.rank);
        if (later) {
          report({ node: member, messageId: 'group', data: { name: sortNameOf(member, source), group: later.group } });
          isInOrder = false;
        } else if (reached.at(-1)?.rank !== place.rank) reached.push(place);
      }
      return isInOrder;
    }

    function checkNames(members: readonly Member[], order: NameOrder): void {
      let previous: Member | undefined;
      for (const member of members) {
        const data = { name: sortNameOf(member, source), previous: previous ? sortNameOf(previous, source) : '' };
        if (previous && sortsBefore(data.name, data.previous, order)) {
          if (dependsOn(member, previous, source)) continue;
          report({ node: member, messageId: 'name', data });
        }
        previous = member;
      }
    }

    /** The lists within which names must be sorted. While groups are out of order, only neighbours are compared. */
    function checkPlaces(members: readonly Member[], groups: GroupOrder): Member[][] {
      const placed = members.map((member) => ({ member, place: placeOf(member, groups) }));
      const compared = checkGroups(placed) ? placed.filter(({ place }) => place) : placed;
      return runsOf(compared, ({ place }) => place?.rank).map((run) => run.map(({ member }) => member));
    }

    function checkPart(members: readonly Member[], { memberTypes = 'never', order = 'as-written' }: Ordering): void {
      const lists = memberTypes === 'never' ? [members] : checkPlaces(members, memberTypes);
      if (order !== 'as-written') for (const list of lists) checkNames(list, order);
    }

    function check(members: readonly Member[], kind: keyof typeof settings): void {
      const ordering = orderingOf(settings[kind], settings.default);
      if (!ordering.optionalityOrder) return checkPart(members, ordering);
      const optionalFirst = ordering.optionalityOrder === 'optional-first';
      const parts = runsOf(members, isOptional);
      const early = parts.slice(0, -1).find(([first]) => isOptional(first!) !== optionalFirst)?.[0];
      if (!early) return parts.forEach((part) => checkPart(part, ordering));
      const data = { name: sortNameOf(early, source), others: optionalFirst ? 'optional' : 'required' };
      report({ node: early, messageId: 'optionality', data });
    }

    return {
      ClassDeclaration: ({ body }) => check(body.body, 'classes'),
      ClassExpression: ({ body }) => check(body.body, 'classExpressions'),
      TSInterfaceBody: ({ body }) => check(body, 'interfaces'),
      TSTypeLiteral: ({ members }) => check(members, 'typeLiterals'),
    };
  },
});
