import { field, java, JavaObject } from '@vm';
import { ISO_8859_1, US_ASCII, UTF_16, UTF_16BE, UTF_16LE, UTF_8 } from './Charset';

@java('java.nio.charset.StandardCharsets', { since: 19, final: true })
export class StandardCharsets extends JavaObject {
  @field('Ljava/nio/charset/Charset;') static readonly US_ASCII = US_ASCII;
  @field('Ljava/nio/charset/Charset;') static readonly ISO_8859_1 = ISO_8859_1;
  @field('Ljava/nio/charset/Charset;') static readonly UTF_8 = UTF_8;
  @field('Ljava/nio/charset/Charset;') static readonly UTF_16 = UTF_16;
  @field('Ljava/nio/charset/Charset;') static readonly UTF_16BE = UTF_16BE;
  @field('Ljava/nio/charset/Charset;') static readonly UTF_16LE = UTF_16LE;
}
