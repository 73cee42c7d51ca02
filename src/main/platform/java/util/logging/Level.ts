import { api, field, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { checkArgument, nonNull } from '../checks';

@java('java.util.logging.Level', { implements: [Serializable] })
export class Level extends JavaObject {
  @field('Ljava/util/logging/Level;') static readonly OFF = new Level().initLevel(
    'OFF',
    0x7fffffff,
  );
  @field('Ljava/util/logging/Level;') static readonly SEVERE = new Level().initLevel(
    'SEVERE',
    1000,
  );
  @field('Ljava/util/logging/Level;') static readonly WARNING = new Level().initLevel(
    'WARNING',
    900,
  );
  @field('Ljava/util/logging/Level;') static readonly INFO = new Level().initLevel('INFO', 800);
  @field('Ljava/util/logging/Level;') static readonly CONFIG = new Level().initLevel('CONFIG', 700);
  @field('Ljava/util/logging/Level;') static readonly FINE = new Level().initLevel('FINE', 500);
  @field('Ljava/util/logging/Level;') static readonly FINER = new Level().initLevel('FINER', 400);
  @field('Ljava/util/logging/Level;') static readonly FINEST = new Level().initLevel('FINEST', 300);
  @field('Ljava/util/logging/Level;') static readonly ALL = new Level().initLevel(
    'ALL',
    -0x80000000,
  );
  private name = '';
  private value = 0;

  @api('<init>(Ljava/lang/String;I)V') initLevel(name: string, value: number): this {
    this.name = nonNull(name);
    this.value = value;
    return this;
  }

  @api('(Ljava/lang/String;)Ljava/util/logging/Level;') static parse(text: string): Level {
    const known = Object.values(Level).find(
      (level) => level instanceof Level && (level.name === text || String(level.value) === text),
    );
    checkArgument(known || /^-?\d+$/.test(nonNull(text)), `Bad level "${text}"`);
    return known ?? new Level().initLevel(text, Number(text) | 0);
  }

  @api('()Ljava/lang/String;') @api('getLocalizedName()Ljava/lang/String;') getName(): string {
    return this.name;
  }
  @api('()I') intValue(): number {
    return this.value;
  }
  override equals(other: unknown): boolean {
    return other instanceof Level && other.value === this.value;
  }
  override hashCode(): number {
    return this.value;
  }
  override toString(): string {
    return this.name;
  }
}
