import { java, JavaObject } from '@vm';

/** It has no instances, since a class that extends `Record` is a gap. Serialisers look up its methods. */
@java('java.lang.reflect.RecordComponent', {
  since: 34,
  abstract: { getName: '()Ljava/lang/String;', getType: '()Ljava/lang/Class;' },
})
export class RecordComponent extends JavaObject {}
