import { api, hashCode, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';

const NATIVE_LINE = -2;

@java('java.lang.StackTraceElement', { final: true, implements: [Serializable] })
export class StackTraceElement extends JavaObject {
  private className = '';
  private methodName = '';
  private fileName: string | null = null;
  private line = -1;

  @api('<init>(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;I)V')
  initElement(className: string, methodName: string, fileName: string | null, line: number): this {
    this.className = className;
    this.methodName = methodName;
    this.fileName = fileName;
    this.line = line;
    return this;
  }

  @api('()Ljava/lang/String;') getClassName(): string {
    return this.className;
  }

  @api('()Ljava/lang/String;') getMethodName(): string {
    return this.methodName;
  }

  @api('()Ljava/lang/String;') getFileName(): string | null {
    return this.fileName;
  }

  @api('()I') getLineNumber(): number {
    return this.line;
  }

  @api('()Z') isNativeMethod(): boolean {
    return this.line === NATIVE_LINE;
  }

  override equals(other: unknown): boolean {
    return other instanceof StackTraceElement && other.toString() === this.toString();
  }

  override hashCode(): number {
    return hashCode(this.toString());
  }

  override toString(): string {
    const file = this.fileName ?? 'Unknown Source';
    const place = this.line >= 0 ? `${file}:${this.line}` : file;
    return `${this.className}.${this.methodName}(${this.isNativeMethod() ? 'Native Method' : place})`;
  }
}
