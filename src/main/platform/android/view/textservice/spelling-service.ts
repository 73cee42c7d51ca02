/** The seam between text fields and the spell checker that the user has chosen. */
import type { Bundle } from '@android/os/Bundle';
import type { Session } from '@android/service/textservice/SpellCheckerService';
import type { Steps } from '@vm';

/** Runs work on a session, in the checker's process and in the order asked. */
export type SpellingLine = (work: (session: Session) => Steps<void>) => void;

export const spelling = {
  /** Null while no checker is connected. */
  open: null as ((locale: string, extras: Bundle | null) => SpellingLine) | null,
};
