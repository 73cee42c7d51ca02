import { api, field, java, JavaObject } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import { Enum } from '@java/lang/Enum';

@java('java.text.Normalizer$Form', { since: 9, final: true })
export class NormalizerForm extends Enum {
  @field('Ljava/text/Normalizer$Form;') static readonly NFD = new NormalizerForm().initEnum(
    'NFD',
    0,
  );
  @field('Ljava/text/Normalizer$Form;') static readonly NFC = new NormalizerForm().initEnum(
    'NFC',
    1,
  );
  @field('Ljava/text/Normalizer$Form;') static readonly NFKD = new NormalizerForm().initEnum(
    'NFKD',
    2,
  );
  @field('Ljava/text/Normalizer$Form;') static readonly NFKC = new NormalizerForm().initEnum(
    'NFKC',
    3,
  );
}

@java('java.text.Normalizer', { since: 9, final: true })
export class Normalizer extends JavaObject {
  @api('(Ljava/lang/CharSequence;Ljava/text/Normalizer$Form;)Ljava/lang/String;') static normalize(
    text: CharSequence,
    form: NormalizerForm,
  ): string {
    return text.toString().normalize(form.name());
  }

  @api('(Ljava/lang/CharSequence;Ljava/text/Normalizer$Form;)Z') static isNormalized(
    text: CharSequence,
    form: NormalizerForm,
  ): boolean {
    return Normalizer.normalize(text, form) === text.toString();
  }
}
