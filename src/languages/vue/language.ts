import type { EmbeddedLanguage } from '../../syntax/embedded/language.ts';
import { generate, optionsFor } from './generate.ts';
import { partsOf } from './parts.ts';

export const vue: EmbeddedLanguage = { partsOf, optionsFor, generate };
