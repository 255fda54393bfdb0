import { defineRule } from 'tslint-ng';
import { isRegexLiteral } from 'tslint-ng/ast';

export default defineRule({
  name: 'no-div-regex',
  summary: 'Finds regular expressions that start with `/=`.',
  why: 'At a glance, `/=` is the operator that divides and assigns. `/[=]` matches the same.',
  examples: { bad: ['const padding = /=+$/;'], good: ['const padding = /[=]+$/;'] },
  fixable: true,
  messages: { confusing: 'This starts like the operator `/=`. Write `/[=]`.' },
  visit: ({ report }) => ({
    Literal(node) {
      if (!isRegexLiteral(node) || !node.regex.pattern.startsWith('=')) return;
      const start = node.range[0] + 1;
      report({ node, messageId: 'confusing', fix: (edit) => edit.replace([start, start + 1], '[=]') });
    },
  }),
});
