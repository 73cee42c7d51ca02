/** The `<intent>` and `<extra>` elements that preferences, headers and aliases are written with. */
import { Uri } from '@android/net/Uri';
import { Bundle } from '@android/os/Bundle';
import type { AttributeSet } from '@android/util/AttributeSet';
import { TypedValue } from '@android/util/TypedValue';
import type { XmlPullParser } from '@java/org/xmlpull/v1/XmlPullParser';
import { XmlPullParserException } from '@java/org/xmlpull/v1/XmlPullParserException';
import { Intent } from './Intent';
import type { Resources } from './res/Resources';
import { StyledAttributes } from './res/StyledAttributes';
import { CompiledXmlParser } from './res/XmlResourceParser';

const END_DOCUMENT = 1;
const START_TAG = 2;
const END_TAG = 3;

/** Stops the parser at each child of the element that it is on, and ends on that element's end. */
export function* childElements(parser: XmlPullParser): Generator<string> {
  const depth = parser.getDepth();
  for (let event = parser.next(); event !== END_DOCUMENT; event = parser.next()) {
    if (event === END_TAG && parser.getDepth() <= depth) return;
    if (event === START_TAG && parser.getDepth() === depth + 1) yield parser.getName() ?? '';
  }
}

function attributesOf(resources: Resources, attrs: AttributeSet): StyledAttributes {
  const parser = CompiledXmlParser.from(attrs);
  return new StyledAttributes(resources, null, parser.element, parser.system);
}

export function readExtra(resources: Resources, attrs: AttributeSet, extras: Bundle): void {
  const styled = attributesOf(resources, attrs);
  const name = styled.string('name');
  const value = styled.value('value');
  const missing = name === null ? 'name' : 'value';
  if (name === null || value === null)
    throw new XmlPullParserException(
      `<extra> requires an android:${missing} attribute at ${attrs.getPositionDescription()}`,
    );
  const typed = new TypedValue();
  resources.fill(typed, value);
  if (typed.type === TypedValue.TYPE_STRING) extras.putCharSequence(name, typed.string);
  else if (typed.type === TypedValue.TYPE_INT_BOOLEAN) extras.putBoolean(name, typed.data !== 0);
  else if (typed.type === TypedValue.TYPE_FLOAT) extras.putFloat(name, typed.getFloat());
  else extras.putInt(name, typed.data);
}

export function readIntent(
  resources: Resources,
  parser: XmlPullParser,
  attrs: AttributeSet,
): Intent {
  const styled = attributesOf(resources, attrs);
  const data = styled.string('data');
  const intent = new Intent(styled.string('action'));
  intent.setDataAndType(data === null ? null : Uri.parse(data), styled.string('mimeType'));
  const [packageName, className] = [styled.string('targetPackage'), styled.string('targetClass')];
  if (packageName !== null && className !== null) intent.setClassName(packageName, className);
  const extras = new Bundle();
  for (const tag of childElements(parser)) {
    if (tag === 'extra') readExtra(resources, attrs, extras);
    const category = tag === 'category' ? attributesOf(resources, attrs).string('name') : null;
    if (category !== null) intent.addCategory(category);
  }

  return extras.isEmpty() ? intent : intent.putExtras(extras);
}
