/** Asks an app which restrictions it offers. */
import { Intent } from '@android/content/Intent';
import { bundleOfEntries, RestrictionEntry } from '@android/content/RestrictionEntry';
import { restrictionsOf, saveRestrictions } from '@android/os/app-restrictions';
import type { Bundle } from '@android/os/Bundle';
import { findUser } from '@android/os/user-records';
import { writeLog } from '@android/util/logcat';
import { RuntimeException } from '@java/lang/exceptions';
import { elementsOf } from '@java/util/Iterator';
import type { AppProcess } from '../app/AppProcess';
import type { System } from '../System';

const ACTION = 'android.intent.action.GET_RESTRICTION_ENTRIES';
export const EXTRA_BUNDLE = 'android.intent.extra.restrictions_bundle';
const EXTRA_LIST = 'android.intent.extra.restrictions_list';
const EXTRA_INTENT = 'android.intent.extra.restrictions_intent';
const FLAG_INCLUDE_STOPPED_PACKAGES = 0x20;
const RESULT_OK = -1;

export interface Offer {
  entries: RestrictionEntry[];
  /** Leads to the app's own screen for them. */
  custom: Intent | null;
}

const question = (packageName: string) =>
  new Intent(ACTION).setPackage(packageName).addFlags(FLAG_INCLUDE_STOPPED_PACKAGES);

export const offersRestrictions = ({ packages }: System, packageName: string) =>
  packages.resolve('receivers', question(packageName)).length > 0;

/** Stores the values in an app's answer. An answer that cannot be read must not bring Settings down. */
export function takeAnswer(packageName: string, user: number, answer: Bundle | null): Offer {
  try {
    const list = answer?.getParcelableArrayList(EXTRA_LIST);
    const entries = list ? elementsOf(list).filter((each) => each instanceof RestrictionEntry) : [];
    const values = list ? bundleOfEntries(entries) : answer?.getBundle(EXTRA_BUNDLE);
    const custom = answer?.getParcelable(EXTRA_INTENT);
    if (values && findUser(user)) saveRestrictions(packageName, user, values);
    return { entries, custom: custom instanceof Intent ? custom : null };
  } catch (error) {
    if (!(error instanceof RuntimeException)) throw error;
    writeLog(
      'W',
      'Settings',
      `The restrictions of ${packageName} cannot be read: ${String(error)}`,
    );
    return { entries: [], custom: null };
  }
}

/** `answered` is called on the main thread of `asker`. */
export function askForRestrictions(
  asker: AppProcess,
  packageName: string,
  user: number,
  answered?: (offer: Offer) => void,
): void {
  const intent = question(packageName).putExtra(EXTRA_BUNDLE, restrictionsOf(packageName, user));
  asker.system.broadcasts.send(intent, {
    ordered: { code: RESULT_OK, data: null, extras: null },
    finished: ({ extras }) =>
      void asker.handler.schedule(() => {
        const offer = takeAnswer(packageName, user, extras);
        answered?.(offer);
      }),
  });
}
