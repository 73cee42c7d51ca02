import { childElements, readIntent } from '@android/content/intent-xml';
import { CompiledXmlParser } from '@android/content/res/XmlResourceParser';
import type { Bundle } from '@android/os/Bundle';
import { RuntimeException } from '@java/lang/exceptions';
import { java } from '@vm';
import { Activity } from './Activity';

const ALIAS_META_DATA = 'android.app.alias';
const GET_META_DATA = 0x80;

/** Starts the intent that its meta-data describes, and finishes. */
@java('android.app.AliasActivity', { newable: true })
export class AliasActivity extends Activity {
  override onCreate(state: Bundle | null): void {
    super.onCreate(state);
    const packages = this.getPackageManager();
    const parser = packages
      .getActivityInfo(this.getComponentName(), GET_META_DATA)
      .loadXmlMetaData(packages, ALIAS_META_DATA);
    if (!parser) throw new RuntimeException(`Alias requires a meta-data field ${ALIAS_META_DATA}`);
    CompiledXmlParser.from(parser).seekElement();
    for (const tag of childElements(parser)) {
      if (tag !== 'intent') continue;
      this.startActivity(readIntent(this.getResources(), parser, parser));
      return this.finish();
    }
    throw new RuntimeException('No <intent> tag found in alias description');
  }
}
