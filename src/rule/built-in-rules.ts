import { rulesWithTopics } from '../../rules/index.generated.ts';
import { catalogOf, type Catalog } from './catalog.ts';
import { compareText } from '../base/text/words.ts';

export const builtInRules: Catalog = catalogOf(
  rulesWithTopics.map(([, rule]) => rule).sort((a, b) => compareText(a.name, b.name)),
);

export const topicsByRule: ReadonlyMap<string, string> = new Map(
  rulesWithTopics.map(([topic, rule]) => [rule.name, topic]),
);
