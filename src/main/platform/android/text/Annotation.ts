import { api, java, JavaObject } from '@vm';

@java('android.text.Annotation')
export class Annotation extends JavaObject {
  private key: string | null = null;
  private value: string | null = null;

  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V') initAnnotation(
    key: string | null,
    value: string | null,
  ): this {
    this.key = key;
    this.value = value;
    return this;
  }

  @api('()Ljava/lang/String;') getKey(): string | null {
    return this.key;
  }

  @api('()Ljava/lang/String;') getValue(): string | null {
    return this.value;
  }
}
