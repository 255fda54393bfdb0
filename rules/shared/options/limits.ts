import { option, type Option } from 'tslint-ng';

/** The keys of an option that sets a limit. */
export function limitKeys(limit: number): { max: Option<number, true>; maximum: Option<number> } {
  return {
    max: option.integer().default(limit).describe('The highest number allowed.'),
    maximum: option.integer().describe('An older name for `max`, which it overrides.'),
  };
}

export function limitOf(setting: number | { max: number; maximum: number | undefined }): number {
  return typeof setting === 'number' ? setting : (setting.maximum ?? setting.max);
}
