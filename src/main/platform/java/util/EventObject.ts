import { api, field, java, javaInterface, JavaObject, stringOf } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { checkArgument } from './checks';

export const EventListener = javaInterface<object>('java.util.EventListener');

@java('java.util.EventObject', { implements: [Serializable] })
export class EventObject extends JavaObject {
  @field('Ljava/lang/Object;') source: unknown = null;

  @api('<init>(Ljava/lang/Object;)V') initEventObject(source: unknown): this {
    checkArgument(source !== null, 'null source');
    this.source = source;
    return this;
  }

  @api('()Ljava/lang/Object;') getSource(): unknown {
    return this.source;
  }
  override toString(): string {
    return `${this.$class.name}[source=${stringOf(this.source)}]`;
  }
}
