import type { EmbeddedLanguage } from '../../syntax/embedded/language.ts';
import { generate, optionsFor } from './generate.ts';
import { markupOf } from './markup.ts';
import { partsOf } from './parts.ts';
import { QUIET_IN_TEMPLATES } from './quiet-rules.ts';

export const vue: EmbeddedLanguage = {
  partsOf,
  optionsFor,
  generate,
  // `context.name` and `name.value`, the same in a type, and `unwrap(name)[0]`.
  wrappersOfNames: [['PropertyAccessExpression'], ['QualifiedName'], ['CallExpression', 'ElementAccessExpression']],
  quietInTemplates: QUIET_IN_TEMPLATES,
  markupOf,
};
