import { defineRule, option } from 'tslint-ng';
import { elementNameOf } from '../shared/jsx/elements.ts';
import { jsx } from '../shared/jsx/examples.ts';
import { matchesAnyName } from './shared/globs.ts';

const PASCAL_CASE = /^\p{Lu}(?=.*[\p{Ll}\d])[\p{L}\d]*$/u;
const ALL_CAPS = /^[\p{Lu}\d](?:[\p{Lu}\d_]*[\p{Lu}\d])?$/u;

export default defineRule({
  name: 'react/jsx-pascal-case',
  summary: 'Finds components in JSX whose name is not in PascalCase.',
  why: 'One way to spell components sets them apart from HTML elements and from constants.',
  examples: { bad: [jsx('<User_card />;')], good: [jsx('<UserCard />;')] },
  options: [
    option.object({
      allowAllCaps: option.boolean().default(false).describe('Allows names such as `USER_CARD`.'),
      allowLeadingUnderscore: option.boolean().default(false).describe('Allows one `_` before the name.'),
      allowNamespace: option.boolean().default(false).describe('Checks only the first name in `Styled.h1`.'),
      ignore: option.list(option.string()).default([]).describe('Globs for names that are not checked.'),
    }),
  ],
  messages: { wrongCase: '`{{name}}` is not in PascalCase. Rename the component, or import it under another name.' },
  visit({ options: [{ allowAllCaps, allowLeadingUnderscore, allowNamespace, ignore }], report }) {
    function isAllowed(name: string): boolean {
      const bare = allowLeadingUnderscore ? name.replace(/^_/, '') : name;
      return (
        name.length === 1 ||
        PASCAL_CASE.test(bare) ||
        (allowAllCaps && ALL_CAPS.test(bare)) ||
        matchesAnyName(name, ignore)
      );
    }

    return {
      JSXOpeningElement(node) {
        const written = elementNameOf(node);
        if (/^[a-z]/.test(written)) return;
        const name = written.split(/[.:]/, allowNamespace ? 1 : undefined).find((part) => !isAllowed(part));
        if (name !== undefined) report({ node, messageId: 'wrongCase', data: { name } });
      },
    };
  },
});
