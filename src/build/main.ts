import { fileURLToPath } from 'node:url';
import { writeRuleIndex } from './rule-index.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));

writeRuleIndex(root);
