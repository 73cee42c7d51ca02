import { java } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { AbstractStringBuilder, builderMethods } from './AbstractStringBuilder';

@java('java.lang.StringBuilder', { final: true, implements: [Serializable] })
@builderMethods('Ljava/lang/StringBuilder;')
export class StringBuilder extends AbstractStringBuilder {}
