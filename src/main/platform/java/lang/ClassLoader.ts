import { api, asThrowable, currentProcess, java, JavaObject, loadClass } from '@vm';
import { DexLoader } from '@vm/classes/DexLoader';
import { ByteArrayInputStream } from '@java/io/ByteArrayInputStream';
import type { InputStream } from '@java/io/InputStream';
import type { Class } from './Class';
import { ClassNotFoundException } from './exceptions';
import { resourceUrl } from '@java/net/resource-urls';
import type { JavaURL } from '@java/net/URL';
import { listOf } from '@java/util/ArrayList';
import { enumerationOf, type Enumeration } from '@java/util/Iterator';

/** An app's own subclass can delegate, but has no way to define classes. */
@java('java.lang.ClassLoader')
export class ClassLoader extends JavaObject {
  private parent: ClassLoader | null = null;

  /** The loader of a process's classes. */
  static of(loader: DexLoader): ClassLoader {
    return (loader.mirror ??= new PathClassLoader(loader).initClassLoader(
      bootClassLoader(),
    )) as ClassLoader;
  }

  @api('()Ljava/lang/ClassLoader;') static getSystemClassLoader(): ClassLoader {
    return ClassLoader.of(currentProcess().loader);
  }

  @api('<init>()V')
  @api('<init>(Ljava/lang/ClassLoader;)V')
  initClassLoader(parent: ClassLoader | null = ClassLoader.getSystemClassLoader()): this {
    this.parent = parent ?? bootClassLoader();
    return this;
  }

  @api('()Ljava/lang/ClassLoader;') getParent(): ClassLoader | null {
    return this.parent;
  }

  @api('(Ljava/lang/String;)Ljava/lang/Class;') loadClass(name: string): Class {
    return this.loadAndResolve(name, false);
  }

  @api('loadClass(Ljava/lang/String;Z)Ljava/lang/Class;') loadAndResolve(
    name: string,
    _resolve: boolean,
  ): Class {
    try {
      if (this.parent) return this.parent.loadClass(name);
    } catch (error) {
      if (!(asThrowable(error) instanceof ClassNotFoundException)) throw error;
    }
    return this.findClass(name);
  }

  @api('(Ljava/lang/String;)Ljava/lang/Class;') findClass(name: string): Class {
    throw new ClassNotFoundException(name);
  }

  @api('(Ljava/lang/String;)Ljava/io/InputStream;') getResourceAsStream(
    name: string,
  ): InputStream | null {
    return this.parent?.getResourceAsStream(name) ?? null;
  }

  @api('(Ljava/lang/String;)Ljava/io/InputStream;') static getSystemResourceAsStream(
    name: string,
  ): InputStream | null {
    return ClassLoader.getSystemClassLoader().getResourceAsStream(name);
  }

  @api('(Ljava/lang/String;)Ljava/net/URL;') static getSystemResource(
    name: string,
  ): JavaURL | null {
    return ClassLoader.getSystemClassLoader().getResource(name);
  }

  @api('(Ljava/lang/String;)Ljava/util/Enumeration;') static getSystemResources(
    name: string,
  ): Enumeration<JavaURL> {
    return ClassLoader.getSystemClassLoader().getResources(name);
  }

  @api('(Ljava/lang/String;)Ljava/net/URL;') getResource(name: string): JavaURL | null {
    return resourceUrl(name, (each) => this.getResourceAsStream(each));
  }

  @api('(Ljava/lang/String;)Ljava/util/Enumeration;') getResources(
    name: string,
  ): Enumeration<JavaURL> {
    const url = this.getResource(name);
    return enumerationOf(listOf(url ? [url] : []).iterator());
  }
}

@java('java.lang.BootClassLoader', { hidden: true })
class DexBackedLoader extends ClassLoader {
  constructor(private readonly loader = new DexLoader([])) {
    super();
  }

  override loadAndResolve(name: string): Class {
    return this.findClass(name);
  }

  override findClass(name: string): Class {
    return loadClass(name, this.loader).mirror as Class;
  }

  override getResourceAsStream(name: string): InputStream | null {
    const bytes = this.loader.readResource(name);
    return bytes && new ByteArrayInputStream().initByteArrayInputStream(new Int8Array(bytes));
  }
}

@java('dalvik.system.BaseDexClassLoader', { since: 14 })
class BaseDexClassLoader extends DexBackedLoader {}

@java('dalvik.system.PathClassLoader')
class PathClassLoader extends BaseDexClassLoader {}

let bootLoader: ClassLoader | undefined;

export function bootClassLoader(): ClassLoader {
  return (bootLoader ??= new DexBackedLoader());
}
