import { api, java, JavaObject } from '@vm';

@java('java.text.FieldPosition')
export class FieldPosition extends JavaObject {
  private field = 0;
  private begin = 0;
  private end = 0;

  @api('<init>(I)V') initFieldPosition(field: number): this {
    this.field = field;
    return this;
  }

  @api('()I') getField(): number {
    return this.field;
  }

  @api('()I') getBeginIndex(): number {
    return this.begin;
  }

  @api('(I)V') setBeginIndex(value: number): void {
    this.begin = value;
  }

  @api('()I') getEndIndex(): number {
    return this.end;
  }

  @api('(I)V') setEndIndex(value: number): void {
    this.end = value;
  }

  /** A format tells it where each field went, and it keeps the first place of its own. */
  found(field: number, begin: number, end: number): void {
    if (field !== this.field || this.end > 0) return;
    this.begin = begin;
    this.end = end;
  }

  forget(): void {
    this.begin = this.end = 0;
  }
}
