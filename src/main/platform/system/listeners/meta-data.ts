/** The XML file in which a service describes itself. */
import { NotFoundException } from '@android/content/res/NotFoundException';
import { writeLog } from '@android/util/logcat';
import type { Candidate } from './ChosenServices';

const ANDROID = 'http://schemas.android.com/apk/res/android';

/** The attributes of the file's root element. */
export interface Description {
  number(name: string): number;
  flag(name: string): boolean;
  text(name: string): string | null;
}

export function descriptionOf(
  { owner, declared }: Candidate,
  key: string,
  element: string,
): Description | null {
  const data = declared.metaData.find(({ name }) => name === key);
  if (data?.kind !== 'resource') return null;
  const { resources } = owner;
  try {
    const parser = resources.getXml(data.value);
    parser.seekElement();
    if (parser.getName() !== element)
      throw new NotFoundException(`It does not start with <${element}>`);
    const idOf = (name: string) => parser.getAttributeResourceValue(ANDROID, name, 0);
    return {
      number: (name) =>
        idOf(name)
          ? resources.getInteger(idOf(name))
          : parser.getAttributeIntValue(ANDROID, name, 0),
      flag: (name) =>
        idOf(name)
          ? resources.getBoolean(idOf(name))
          : parser.getAttributeBooleanValue(ANDROID, name, false),
      text: (name) =>
        idOf(name) ? resources.getString(idOf(name)) : parser.getAttributeValue(ANDROID, name),
    };
  } catch (error) {
    if (!(error instanceof NotFoundException)) throw error;
    writeLog('W', 'PackageManager', `The meta-data of ${declared.name} is not usable: ${error}`);
    return null;
  }
}
