import { api, java, JavaObject } from '@vm';

const packages = new Map<string, JavaPackage>();

@java('java.lang.Package')
export class JavaPackage extends JavaObject {
  private name = '';

  static named(name: string): JavaPackage {
    const found = packages.get(name) ?? new JavaPackage();
    found.name = name;
    packages.set(name, found);
    return found;
  }

  @api('()Ljava/lang/String;') getName(): string {
    return this.name;
  }

  override toString(): string {
    return `package ${this.name}`;
  }
}
