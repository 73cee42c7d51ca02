import { api, asThrowable, instantiate, java, JavaObject } from '@vm';
import { unsignedBytes } from '@java/io/bytes';
import { ByteArrayOutputStream } from '@java/io/ByteArrayOutputStream';
import type { Class } from '@java/lang/Class';
import { ClassLoader } from '@java/lang/ClassLoader';
import { JavaError } from '@java/lang/errors';
import { JavaIterable } from '@java/lang/Iterable';
import { NoSuchElementException } from './exceptions';
import { JavaIterator } from './Iterator';
import { unsupported } from './checks';

@java('java.util.ServiceConfigurationError', { since: 9 })
export class ServiceConfigurationError extends JavaError {}

@java('java.util.ServiceLoader$Providers', { hidden: true, implements: [JavaIterator] })
class Providers extends JavaObject {
  private index = 0;

  constructor(
    private readonly names: string[],
    private readonly make: (name: string) => object,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.index < this.names.length;
  }

  next(): object {
    if (!this.hasNext()) throw new NoSuchElementException();
    return this.make(this.names[this.index++]);
  }

  remove(): void {
    unsupported();
  }
}

@java('java.util.ServiceLoader', { since: 9, implements: [JavaIterable] })
export class ServiceLoader extends JavaObject {
  private readonly made = new Map<string, object>();

  constructor(
    private readonly service: Class,
    private readonly loader: ClassLoader,
  ) {
    super();
  }

  @api('(Ljava/lang/Class;)Ljava/util/ServiceLoader;')
  @api('(Ljava/lang/Class;Ljava/lang/ClassLoader;)Ljava/util/ServiceLoader;')
  static load(service: Class, loader: ClassLoader | null = null): ServiceLoader {
    return new ServiceLoader(service, loader ?? ClassLoader.getSystemClassLoader());
  }

  @api('()V') reload(): void {
    this.made.clear();
  }

  iterator(): JavaIterator<object> {
    const stream = this.loader.getResourceAsStream(`META-INF/services/${this.service.getName()}`);
    const bytes = new ByteArrayOutputStream();
    for (let byte; (byte = stream?.read() ?? -1) >= 0;) bytes.write(byte);
    const text = Buffer.from(unsignedBytes(bytes.toByteArray())).toString();
    const names = new Set(text.replace(/#.*/g, '').match(/\S+/g));
    return new Providers([...names], (name) => this.made.get(name) ?? this.make(name));
  }

  override toString(): string {
    return `java.util.ServiceLoader[${this.service.getName()}]`;
  }

  private make(name: string): object {
    const failure = (problem: string, cause?: unknown) =>
      new ServiceConfigurationError(
        `${this.service.getName()}: Provider ${name} ${problem}`,
        cause === undefined ? undefined : asThrowable(cause),
      );
    let type: Class;
    try {
      type = this.loader.loadClass(name);
    } catch (error) {
      throw failure('not found', error);
    }
    if (!this.service.isAssignableFrom(type)) throw failure('not a subtype');
    try {
      const provider = instantiate(type.type, '()V');
      this.made.set(name, provider);
      return provider;
    } catch (error) {
      throw failure('could not be instantiated', error);
    }
  }
}
