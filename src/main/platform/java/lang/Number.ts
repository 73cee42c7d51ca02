import { api, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';

@java('java.lang.Number', {
  newable: true,
  implements: [Serializable],
  abstract: { intValue: '()I', longValue: '()J', floatValue: '()F', doubleValue: '()D' },
})
export abstract class JavaNumber extends JavaObject {
  abstract intValue(): number;
  abstract longValue(): bigint;
  abstract floatValue(): number;
  abstract doubleValue(): number;

  @api('()B') byteValue(): number {
    return (this.intValue() << 24) >> 24;
  }

  @api('()S') shortValue(): number {
    return (this.intValue() << 16) >> 16;
  }
}
