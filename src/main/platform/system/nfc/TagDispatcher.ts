import { ComponentName } from '@android/content/ComponentName';
import { matchFilter } from '@android/content/filter-matching';
import { Intent } from '@android/content/Intent';
import { signed } from '@android/nfc/java-bytes';
import type { NdefMessage } from '@android/nfc/NdefMessage';
import type { ForegroundDispatch } from '@android/nfc/nfc-service';
import type { Tag } from '@android/nfc/Tag';
import { writeLog } from '@android/util/logcat';
import { dispatchesTagsByContent, followsApplicationRecords } from '@rules/nfc';
import { packageOf } from '@shared/nfc/records';
import { typedArray } from '@vm';
import type { Candidate } from '../activities/Chooser';
import type { System } from '../System';
import { techListsOf } from './tech-lists';

const Action = {
  NDEF: 'android.nfc.action.NDEF_DISCOVERED',
  TECH: 'android.nfc.action.TECH_DISCOVERED',
  TAG: 'android.nfc.action.TAG_DISCOVERED',
};

/** A message that another device pushed comes with no tag. */
export interface Discovery {
  tag: Tag | null;
  message: NdefMessage | null;
}

function intentFor(action: string, { tag, message }: Discovery): Intent {
  const intent = new Intent(action);
  if (tag) intent.putExtra('android.nfc.extra.ID', signed(tag.session.identity.uid));
  if (tag && dispatchesTagsByContent()) intent.putExtra('android.nfc.extra.TAG', tag);
  if (message)
    intent.putExtra(
      'android.nfc.extra.NDEF_MESSAGES',
      typedArray('[Landroid/os/Parcelable;', [message]),
    );
  return intent;
}

/** Null unless the first record is a URI or has a MIME type. */
function contentIntentFor(discovery: Discovery): Intent | null {
  const first = discovery.message?.getRecords()[0];
  const [uri, type] = [first?.toUri(), first?.toMimeType()];
  if (uri) return intentFor(Action.NDEF, discovery).setData(uri);
  return type ? intentFor(Action.NDEF, discovery).setType(type) : null;
}

function hasAnyList({ tag }: Discovery, lists: string[][]): boolean {
  const offered = tag?.session.techList ?? ['android.nfc.tech.Ndef'];
  return lists.some((list) => list.every((technology) => offered.includes(technology)));
}

/** Finds the app for a tag: the one in front, then by content, by technology, and last any. */
export class TagDispatcher {
  constructor(private readonly system: System) {}

  /** Gives false if no app takes it. */
  dispatch(discovery: Discovery, foreground: ForegroundDispatch | null): boolean {
    const byTag = () => this.start(intentFor(Action.TAG, discovery));
    if (!dispatchesTagsByContent()) return byTag();
    return (
      (foreground !== null && this.toForeground(discovery, foreground)) ||
      this.byContent(discovery) ||
      this.byTechnology(discovery) ||
      byTag()
    );
  }

  private toForeground(
    discovery: Discovery,
    { target, filters, techLists }: ForegroundDispatch,
  ): boolean {
    const wanted = (intent: Intent) => {
      if (intent.getAction() === Action.TECH) return hasAnyList(discovery, techLists ?? []);
      const shape = {
        action: intent.getAction(),
        type: intent.getType(),
        scheme: intent.getScheme(),
        data: intent.getData(),
        categories: [],
      };
      return filters
        ? filters.some((filter) => matchFilter(filter, shape) >= 0)
        : techLists === null;
    };
    const intents = [
      contentIntentFor(discovery),
      intentFor(Action.TECH, discovery),
      intentFor(Action.TAG, discovery),
    ];
    const intent = intents.find((each) => each && wanted(each));
    return intent ? target.deliver(intent) : false;
  }

  private byContent(discovery: Discovery): boolean {
    const intent = contentIntentFor(discovery);
    const records = followsApplicationRecords() ? (discovery.message?.getRecords() ?? []) : [];
    const packages = records.flatMap(({ data }) => packageOf(data) ?? []);
    if (packages.length === 0) return intent !== null && this.start(intent);
    if (intent && packages.some((name) => this.start(intent.clone().setPackage(name)))) return true;
    const owner = this.system.packages.find(packages[0]);
    if (owner?.launchable[0]) this.system.launch(owner, owner.launchable[0]);
    else
      writeLog(
        'W',
        'NfcDispatcher',
        `The tag asks for ${packages[0]}, which is not installed. A phone would open its page in the store.`,
      );
    return true;
  }

  private byTechnology(discovery: Discovery): boolean {
    const intent = intentFor(Action.TECH, discovery);
    const matches = this.system.packages.resolve('activities', intent);
    return this.start(
      intent,
      matches.filter(({ owner, component }) =>
        hasAnyList(discovery, techListsOf(owner, component, Action.TECH)),
      ),
    );
  }

  private start(
    intent: Intent,
    matches: Candidate[] = this.system.packages.resolve('activities', intent, true),
  ): boolean {
    const candidates = matches.filter(({ component }) => component.exported);
    if (candidates.length === 0) return false;
    this.system.chooser.choose(candidates, null, ({ owner, component: declared }) => {
      const sent = intent
        .transported()
        .addFlags(Intent.FLAG_ACTIVITY_NEW_TASK)
        .setComponent(new ComponentName(owner.name, declared.name));
      this.system.dreams.stop();
      this.system.activities.launch({ owner, declared, intent: sent, source: null, request: null });
    });
    return true;
  }
}
