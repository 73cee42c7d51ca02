import { api, field, java, JavaObject } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import { checkArgument } from '@java/util/checks';
import { HashSet } from '@java/util/HashSet';
import { ClipData } from '../content/ClipData';
import { Intent } from '../content/Intent';
import { Bundle } from '../os/Bundle';
import { Parcelable } from '../os/Parcelable';
import { ParcelledValue, valueCreator } from '../os/ParcelledValue';

const RESULTS_LABEL = 'android.remoteinput.results';
const RESULTS = 'android.remoteinput.resultsData';
const SOURCE = 'android.remoteinput.resultsSource';

const blank = () => ({
  key: '',
  label: null as CharSequence | null,
  choices: null as CharSequence[] | null,
  freeForm: true,
  editsChoices: 0,
  dataTypes: [] as string[],
  extras: new Bundle(),
});

/** Results travel in the extras of an intent that is the first item of the clip. */
function carrierIn(intent: Intent): Intent | null {
  const clip = intent.getClipData();
  return clip?.getDescription().getLabel() === RESULTS_LABEL ? clip.getItemAt(0).getIntent() : null;
}

function changeResults(intent: Intent, change: (extras: Bundle) => void): void {
  const extras = carrierIn(intent)?.getExtras() ?? new Bundle();
  change(extras);
  intent.setClipData(ClipData.newIntent(RESULTS_LABEL, new Intent().putExtras(extras)));
}

@java('android.app.RemoteInput', { since: 20, final: true, implements: [Parcelable] })
export class RemoteInput extends ParcelledValue {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = valueCreator<RemoteInput>();

  constructor(private readonly parts = blank()) {
    super();
  }

  @api('(Landroid/content/Intent;)Landroid/os/Bundle;') static getResultsFromIntent(
    intent: Intent,
  ): Bundle | null {
    return carrierIn(intent)?.getExtras()?.getBundle(RESULTS) ?? null;
  }

  @api('([Landroid/app/RemoteInput;Landroid/content/Intent;Landroid/os/Bundle;)V')
  static addResultsToIntent(inputs: RemoteInput[], intent: Intent, results: Bundle): void {
    const kept = RemoteInput.getResultsFromIntent(intent) ?? new Bundle();
    for (const key of inputs.map((input) => input.getResultKey())) {
      const text = results.getCharSequence(key);
      if (text !== null) kept.put(key, text);
    }
    changeResults(intent, (extras) => extras.put(RESULTS, kept));
  }

  @api('(Landroid/content/Intent;)I', { since: 28 }) static getResultsSource(
    intent: Intent,
  ): number {
    return carrierIn(intent)?.getExtras()?.getInt(SOURCE) ?? 0;
  }

  @api('(Landroid/content/Intent;I)V', { since: 28 }) static setResultsSource(
    intent: Intent,
    source: number,
  ): void {
    changeResults(intent, (extras) => extras.putInt(SOURCE, source));
  }

  @api('()Ljava/lang/String;') getResultKey(): string {
    return this.parts.key;
  }
  @api('()Ljava/lang/CharSequence;') getLabel(): CharSequence | null {
    return this.parts.label;
  }
  @api('()[Ljava/lang/CharSequence;') getChoices(): CharSequence[] | null {
    return this.parts.choices;
  }
  @api('()Z') getAllowFreeFormInput(): boolean {
    return this.parts.freeForm;
  }
  @api('()I', { since: 29 }) getEditChoicesBeforeSending(): number {
    return this.parts.editsChoices;
  }
  @api('()Landroid/os/Bundle;') getExtras(): Bundle {
    return this.parts.extras;
  }

  @api('()Ljava/util/Set;', { since: 26 }) getAllowedDataTypes(): HashSet<string> {
    const types = new HashSet<string>();
    for (const type of this.parts.dataTypes) types.add(type);
    return types;
  }

  @api('()Z', { since: 26 }) isDataOnly(): boolean {
    const { freeForm, choices, dataTypes } = this.parts;
    return !freeForm && !choices?.length && dataTypes.length > 0;
  }
}

@java('android.app.RemoteInput$Builder', { since: 20, final: true })
export class RemoteInputBuilder extends JavaObject {
  private readonly parts = blank();

  @api('<init>(Ljava/lang/String;)V') initRemoteInputBuilder(key: string): this {
    checkArgument(key !== null, "Result key can't be null");
    this.parts.key = key;
    return this;
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/RemoteInput$Builder;') setLabel(
    label: CharSequence | null,
  ): this {
    this.parts.label = label;
    return this;
  }
  @api('([Ljava/lang/CharSequence;)Landroid/app/RemoteInput$Builder;') setChoices(
    choices: CharSequence[] | null,
  ): this {
    this.parts.choices = choices && [...choices];
    return this;
  }
  @api('(Z)Landroid/app/RemoteInput$Builder;') setAllowFreeFormInput(allowed: boolean): this {
    this.parts.freeForm = allowed;
    return this;
  }
  @api('(I)Landroid/app/RemoteInput$Builder;', { since: 29 }) setEditChoicesBeforeSending(
    choice: number,
  ): this {
    this.parts.editsChoices = choice;
    return this;
  }
  @api('(Ljava/lang/String;Z)Landroid/app/RemoteInput$Builder;', { since: 26 }) setAllowDataType(
    type: string,
    allowed: boolean,
  ): this {
    const others = this.parts.dataTypes.filter((each) => each !== type);
    this.parts.dataTypes = allowed ? [...others, type] : others;
    return this;
  }
  @api('(Landroid/os/Bundle;)Landroid/app/RemoteInput$Builder;') addExtras(
    extras: Bundle | null,
  ): this {
    if (extras) this.parts.extras.putAll(extras);
    return this;
  }
  @api('()Landroid/os/Bundle;') getExtras(): Bundle {
    return this.parts.extras;
  }
  @api('()Landroid/app/RemoteInput;') build(): RemoteInput {
    return new RemoteInput({ ...this.parts });
  }
}
