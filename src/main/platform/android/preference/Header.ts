import type { Context } from '@android/content/Context';
import type { Intent } from '@android/content/Intent';
import { childElements, readExtra, readIntent } from '@android/content/intent-xml';
import type { Resources } from '@android/content/res/Resources';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { Bundle } from '@android/os/Bundle';
import type { Parcel } from '@android/os/Parcel';
import { readCharSequence, writeCharSequence } from '@android/os/parcel-values';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { inflate, part, setShown } from '@android/view/window/furniture';
import { BaseAdapter } from '@android/widget/BaseAdapter';
import type { ImageView } from '@android/widget/ImageView';
import { showText } from '@android/widget/text-from';
import type { CharSequence } from '@java/lang/CharSequence';
import { RuntimeException } from '@java/lang/exceptions';
import type { List } from '@java/util/List';
import { api, field, java, JavaObject } from '@vm';

export const HEADER_ID_UNDEFINED = -1n;

@java('android.preference.PreferenceActivity$Header', {
  since: 11,
  newable: true,
  implements: [Parcelable],
})
export class PreferenceHeader extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) => {
    const header = new PreferenceHeader();
    header.readFromParcel(parcel);
    return header;
  });

  @field('J') id = HEADER_ID_UNDEFINED;
  @field('I') titleRes = 0;
  @field('Ljava/lang/CharSequence;') title: CharSequence | null = null;
  @field('I') summaryRes = 0;
  @field('Ljava/lang/CharSequence;') summary: CharSequence | null = null;
  @field('I') breadCrumbTitleRes = 0;
  @field('Ljava/lang/CharSequence;') breadCrumbTitle: CharSequence | null = null;
  @field('I') breadCrumbShortTitleRes = 0;
  @field('Ljava/lang/CharSequence;') breadCrumbShortTitle: CharSequence | null = null;
  @field('I') iconRes = 0;
  @field('Ljava/lang/String;') fragment: string | null = null;
  @field('Landroid/os/Bundle;') fragmentArguments: Bundle | null = null;
  @field('Landroid/content/Intent;') intent: Intent | null = null;
  @field('Landroid/os/Bundle;') extras: Bundle | null = null;

  @api('(Landroid/content/res/Resources;)Ljava/lang/CharSequence;') getTitle(
    resources: Resources,
  ): CharSequence | null {
    return this.titleRes ? resources.getText(this.titleRes) : this.title;
  }

  @api('(Landroid/content/res/Resources;)Ljava/lang/CharSequence;') getSummary(
    resources: Resources,
  ): CharSequence | null {
    return this.summaryRes ? resources.getText(this.summaryRes) : this.summary;
  }

  @api('(Landroid/content/res/Resources;)Ljava/lang/CharSequence;') getBreadCrumbTitle(
    resources: Resources,
  ): CharSequence | null {
    return this.breadCrumbTitleRes
      ? resources.getText(this.breadCrumbTitleRes)
      : this.breadCrumbTitle;
  }

  @api('(Landroid/content/res/Resources;)Ljava/lang/CharSequence;') getBreadCrumbShortTitle(
    resources: Resources,
  ): CharSequence | null {
    return this.breadCrumbShortTitleRes
      ? resources.getText(this.breadCrumbShortTitleRes)
      : this.breadCrumbShortTitle;
  }

  describeContents(): number {
    return 0;
  }
  writeToParcel(parcel: Parcel, flags: number): void {
    parcel.writeLong(this.id);
    for (const name of TEXTS) {
      parcel.writeInt(this[`${name}Res`]);
      writeCharSequence(parcel, this[name]);
    }
    parcel.writeInt(this.iconRes);
    parcel.writeString(this.fragment);
    parcel.writeBundle(this.fragmentArguments);
    parcel.writeParcelable(this.intent, flags);
    parcel.writeBundle(this.extras);
  }

  @api('(Landroid/os/Parcel;)V') readFromParcel(parcel: Parcel): void {
    this.id = parcel.readLong();
    for (const name of TEXTS) {
      this[`${name}Res`] = parcel.readInt();
      this[name] = readCharSequence(parcel);
    }
    this.iconRes = parcel.readInt();
    this.fragment = parcel.readString();
    this.fragmentArguments = parcel.readBundle();
    this.intent = parcel.readParcelable<Intent>();
    this.extras = parcel.readBundle();
  }
}

const TEXTS = ['title', 'summary', 'breadCrumbTitle', 'breadCrumbShortTitle'] as const;

export function readHeaders(context: Context, id: number): PreferenceHeader[] {
  const resources = context.getResources();
  const parser = resources.getXml(id);
  parser.seekElement();
  if (parser.getName() !== 'preference-headers')
    throw new RuntimeException(
      `XML document must start with <preference-headers> tag; found${parser.getName()} at ${parser.getPositionDescription()}`,
    );
  const headers: PreferenceHeader[] = [];
  for (const tag of childElements(parser)) {
    if (tag !== 'header') continue;
    const styled = styledAttributes(context, parser);
    const header = new PreferenceHeader();
    header.id = BigInt(styled.resourceId('id', -1));
    for (const name of TEXTS) {
      header[`${name}Res`] = styled.resourceId(name, 0);
      if (header[`${name}Res`] === 0) header[name] = styled.text(name);
    }
    header.iconRes = styled.resourceId('icon', 0);
    header.fragment = styled.string('fragment');
    for (const child of childElements(parser)) {
      if (child === 'intent') header.intent = readIntent(resources, parser, parser);
      if (child === 'extra')
        readExtra(resources, parser, (header.fragmentArguments ??= new Bundle()));
    }
    headers.push(header);
  }

  return headers;
}

@java('android.preference.PreferenceActivity$HeaderAdapter', { hidden: true })
export class HeaderAdapter extends BaseAdapter {
  constructor(
    private readonly context: Context,
    private readonly headers: List<PreferenceHeader>,
  ) {
    super();
  }

  getCount(): number {
    return this.headers.size();
  }
  getItem(position: number): PreferenceHeader {
    return this.headers.get(position);
  }
  getItemId(position: number): bigint {
    return BigInt(position);
  }
  getView(position: number, recycled: View | null, parent: ViewGroup): View {
    const row = recycled ?? inflate(this.context, 'preference_header', parent);
    const header = this.getItem(position);
    const resources = this.context.getResources();
    const icon = part<ImageView>(row, 'icon');
    icon.setImageResource(header.iconRes);
    setShown(icon, header.iconRes !== 0);
    showText(part(row, 'title'), header.getTitle(resources));
    showText(part(row, 'summary'), header.getSummary(resources));
    return row;
  }
}
