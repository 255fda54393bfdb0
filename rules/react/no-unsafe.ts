import { defineRule, option } from 'tslint-ng';
import { LEGACY_LIFECYCLE, onComponentMembers } from './shared/class-components.ts';
import { isReactAtLeast } from './shared/settings.ts';

export default defineRule({
  name: 'react/no-unsafe',
  summary: 'Finds the lifecycle methods whose names start with `UNSAFE_`.',
  why: 'React may call them several times for one update, or for a render that it then drops.',
  examples: {
    bad: ['class Feed extends React.Component {\n  UNSAFE_componentWillMount() {}\n}'],
    good: ['class Feed extends React.Component {\n  componentDidMount() {}\n}'],
  },
  options: [
    option.object({
      checkAliases: option.boolean().default(false).describe('Also reports those methods without the prefix.'),
    }),
  ],
  messages: { unsafe: '`{{name}}` may run for a render that React drops. Use {{instead}}.' },
  visit(context) {
    const {
      settings,
      report,
      options: [{ checkAliases }],
    } = context;
    if (!isReactAtLeast('16.3', settings)) return {};
    return onComponentMembers(context, ({ name, node }) => {
      const alias = name.replace(/^UNSAFE_/, '');
      const instead = LEGACY_LIFECYCLE.get(alias);
      if (instead && (checkAliases || alias !== name)) report({ node, messageId: 'unsafe', data: { name, instead } });
    });
  },
});
