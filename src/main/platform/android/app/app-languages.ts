import { processLocal } from '@vm';

/** The languages that the running app has chosen for itself, as tags with commas between them. */
export interface AppLanguages {
  readonly languages: string;
  chooseLanguages(tags: string): void;
}

/** The system fills this in as a process starts. */
export const appLanguages = processLocal(() => ({ holder: null as AppLanguages | null }));
