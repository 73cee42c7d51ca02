/** The annotations that say how an annotation is kept and where it may stand. */
import { field, java, javaInterface } from '@vm';
import type { Class } from '../Class';
import { Enum } from '../Enum';
import { Annotation } from './Annotation';

@java('java.lang.annotation.RetentionPolicy')
export class RetentionPolicy extends Enum {
  @field('Ljava/lang/annotation/RetentionPolicy;') static readonly SOURCE =
    new RetentionPolicy().initEnum('SOURCE', 0);
  @field('Ljava/lang/annotation/RetentionPolicy;') static readonly CLASS =
    new RetentionPolicy().initEnum('CLASS', 1);
  @field('Ljava/lang/annotation/RetentionPolicy;') static readonly RUNTIME =
    new RetentionPolicy().initEnum('RUNTIME', 2);
}

@java('java.lang.annotation.ElementType')
export class ElementType extends Enum {
  @field('Ljava/lang/annotation/ElementType;') static readonly TYPE = new ElementType().initEnum(
    'TYPE',
    0,
  );
  @field('Ljava/lang/annotation/ElementType;') static readonly FIELD = new ElementType().initEnum(
    'FIELD',
    1,
  );
  @field('Ljava/lang/annotation/ElementType;') static readonly METHOD = new ElementType().initEnum(
    'METHOD',
    2,
  );
  @field('Ljava/lang/annotation/ElementType;') static readonly PARAMETER =
    new ElementType().initEnum('PARAMETER', 3);
  @field('Ljava/lang/annotation/ElementType;') static readonly CONSTRUCTOR =
    new ElementType().initEnum('CONSTRUCTOR', 4);
  @field('Ljava/lang/annotation/ElementType;') static readonly LOCAL_VARIABLE =
    new ElementType().initEnum('LOCAL_VARIABLE', 5);
  @field('Ljava/lang/annotation/ElementType;') static readonly ANNOTATION_TYPE =
    new ElementType().initEnum('ANNOTATION_TYPE', 6);
  @field('Ljava/lang/annotation/ElementType;') static readonly PACKAGE = new ElementType().initEnum(
    'PACKAGE',
    7,
  );
  @field('Ljava/lang/annotation/ElementType;', { since: 26 }) static readonly TYPE_PARAMETER =
    new ElementType().initEnum('TYPE_PARAMETER', 8);
  @field('Ljava/lang/annotation/ElementType;', { since: 26 }) static readonly TYPE_USE =
    new ElementType().initEnum('TYPE_USE', 9);
}

export const Retention = javaInterface<{ value(): RetentionPolicy }>(
  'java.lang.annotation.Retention',
  { extends: [Annotation], methods: { value: '()Ljava/lang/annotation/RetentionPolicy;' } },
);

export const Target = javaInterface<{ value(): ElementType[] }>('java.lang.annotation.Target', {
  extends: [Annotation],
  methods: { value: '()[Ljava/lang/annotation/ElementType;' },
});

export const Repeatable = javaInterface<{ value(): Class }>('java.lang.annotation.Repeatable', {
  since: 24,
  extends: [Annotation],
  methods: { value: '()Ljava/lang/Class;' },
});
