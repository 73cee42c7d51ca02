import { field, java } from '@vm';
import { Enum } from '@java/lang/Enum';

@java('android.util.Xml$Encoding', { final: true })
export class XmlEncoding extends Enum {
  @field('Landroid/util/Xml$Encoding;') static readonly US_ASCII = new XmlEncoding().initEnum(
    'US_ASCII',
    0,
  );
  @field('Landroid/util/Xml$Encoding;') static readonly UTF_8 = new XmlEncoding().initEnum(
    'UTF_8',
    1,
  );
  @field('Landroid/util/Xml$Encoding;') static readonly UTF_16 = new XmlEncoding().initEnum(
    'UTF_16',
    2,
  );
  @field('Landroid/util/Xml$Encoding;') static readonly ISO_8859_1 = new XmlEncoding().initEnum(
    'ISO_8859_1',
    3,
  );

  get charset(): string {
    return this.name().replaceAll('_', '-');
  }
}
