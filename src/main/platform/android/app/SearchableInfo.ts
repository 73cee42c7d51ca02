import { ComponentName } from '@android/content/ComponentName';
import type { Context } from '@android/content/Context';
import { Intent } from '@android/content/Intent';
import { StyledAttributes } from '@android/content/res/StyledAttributes';
import { CompiledXmlParser } from '@android/content/res/XmlResourceParser';
import { Parcelable } from '@android/os/Parcelable';
import { TYPE_CLASS_TEXT } from '@android/text/InputType';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, gap, java, JavaObject } from '@vm';

const SEARCHABLE = 'android.app.searchable';
const DEFAULT_SEARCHABLE = 'android.app.default_searchable';
const GET_META_DATA = 0x80;
const IME_ACTION_GO = 2;

export const SearchMode = { REWRITE_FROM_DATA: 0x10, REWRITE_FROM_TEXT: 0x20 };

/** What an activity's `<searchable>` says. */
@java('android.app.SearchableInfo', { since: 8, implements: [Parcelable] })
export class SearchableInfo extends JavaObject implements Parcelable {
  constructor(
    private readonly activity: ComponentName,
    private readonly styled: StyledAttributes,
  ) {
    super();
  }

  /** The searchable activity that answers for `component`, which may be another that it names. */
  static find(context: Context, component: ComponentName): SearchableInfo | null {
    const packages = context.getPackageManager();
    const infoOf = (name: ComponentName) =>
      new Intent().setComponent(name).resolveActivityInfo(packages, GET_META_DATA);
    const read = (name: ComponentName) => {
      const document = infoOf(name)?.loadXmlMetaData(packages, SEARCHABLE);
      if (!document) return null;
      const element = CompiledXmlParser.from(document).seekElement();
      const styled = new StyledAttributes(
        packages.getResourcesForPackage(name.getPackageName()),
        null,
        element,
        false,
      );
      // Android passes over a searchable whose label is not a resource.
      return styled.resourceId('label', 0) === 0 ? null : new SearchableInfo(name, styled);
    };
    const own = read(component);
    const info = infoOf(component);
    if (own || !info) return own;
    const named =
      info.metaData?.getString(DEFAULT_SEARCHABLE) ??
      packages
        .getApplicationInfo(component.getPackageName(), GET_META_DATA)
        .metaData?.getString(DEFAULT_SEARCHABLE);
    return named && named !== '*'
      ? read(ComponentName.createRelative(component.getPackageName(), named))
      : null;
  }

  get hint(): CharSequence | null {
    return this.getHintId() === 0 ? null : this.styled.text('hint');
  }
  get mode(): number {
    return this.styled.int('searchMode', 0);
  }
  @api('()Landroid/content/ComponentName;') getSearchActivity(): ComponentName {
    return this.activity;
  }

  @api('()I') getHintId(): number {
    return this.styled.resourceId('hint', 0);
  }

  @api('()I') getSettingsDescriptionId(): number {
    return this.styled.resourceId('searchSettingsDescription', 0);
  }

  @api('()I') getInputType(): number {
    return this.styled.int('inputType', TYPE_CLASS_TEXT);
  }

  @api('()I') getImeOptions(): number {
    return this.styled.int('imeOptions', IME_ACTION_GO);
  }

  @api('()Ljava/lang/String;') getSuggestAuthority(): string | null {
    return this.styled.string('searchSuggestAuthority');
  }

  @api('()Ljava/lang/String;') getSuggestPackage(): string | null {
    return this.getSuggestAuthority() && this.activity.getPackageName();
  }

  @api('()Ljava/lang/String;') getSuggestPath(): string | null {
    return this.styled.string('searchSuggestPath');
  }

  @api('()Ljava/lang/String;') getSuggestSelection(): string | null {
    return this.styled.string('searchSuggestSelection');
  }

  @api('()Ljava/lang/String;') getSuggestIntentAction(): string | null {
    return this.styled.string('searchSuggestIntentAction');
  }

  @api('()Ljava/lang/String;') getSuggestIntentData(): string | null {
    return this.styled.string('searchSuggestIntentData');
  }

  @api('()I') getSuggestThreshold(): number {
    return this.styled.int('searchSuggestThreshold', 0);
  }

  @api('()Z') shouldRewriteQueryFromData(): boolean {
    return (this.mode & SearchMode.REWRITE_FROM_DATA) !== 0;
  }

  @api('()Z') shouldRewriteQueryFromText(): boolean {
    return (this.mode & SearchMode.REWRITE_FROM_TEXT) !== 0;
  }

  @api('()Z') shouldIncludeInGlobalSearch(): boolean {
    return this.styled.boolean('includeInGlobalSearch', false);
  }

  @api('()Z') queryAfterZeroResults(): boolean {
    return this.styled.boolean('queryAfterZeroResults', false);
  }

  @api('()Z') autoUrlDetect(): boolean {
    return this.styled.boolean('autoUrlDetect', false);
  }

  @api('()Z') getVoiceSearchEnabled(): boolean {
    return (this.styled.int('voiceSearchMode', 0) & 1) !== 0;
  }

  @api('()Z') getVoiceSearchLaunchWebSearch(): boolean {
    return (this.styled.int('voiceSearchMode', 0) & 2) !== 0;
  }

  @api('()Z') getVoiceSearchLaunchRecognizer(): boolean {
    return (this.styled.int('voiceSearchMode', 0) & 4) !== 0;
  }

  @api('()I') getVoiceLanguageModeId(): number {
    return this.styled.resourceId('voiceLanguageModel', 0);
  }

  @api('()I') getVoicePromptTextId(): number {
    return this.styled.resourceId('voicePromptText', 0);
  }

  @api('()I') getVoiceLanguageId(): number {
    return this.styled.resourceId('voiceLanguage', 0);
  }

  @api('()I') getVoiceMaxResults(): number {
    return this.styled.int('voiceMaxResults', 0);
  }

  describeContents(): number {
    return 0;
  }
  writeToParcel(): void {
    gap('Writing a SearchableInfo to a Parcel');
  }
}
