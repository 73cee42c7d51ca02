import { java } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { AbstractStringBuilder, builderMethods } from './AbstractStringBuilder';

@java('java.lang.StringBuffer', { final: true, implements: [Serializable] })
@builderMethods('Ljava/lang/StringBuffer;')
export class StringBuffer extends AbstractStringBuilder {}
