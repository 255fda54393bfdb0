import type { EmbeddedLanguage } from '../../syntax/embedded/language.ts';
import { generate, optionsFor } from './generate.ts';
import { layoutOf } from './parts.ts';

export const vue: EmbeddedLanguage = { layoutOf, optionsFor, generate };
