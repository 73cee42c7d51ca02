/** Requests to a peripheral, typed by its bus. */
import type { BusName, ControlOf, ReplyOf, RequestOf } from '@shared/peripherals/buses';
import { failed, type Result } from '@shared/peripherals/link';
import { ask } from '../lab/connection';

/** Gives a function that sends requests on the user's behalf, whichever device drives. */
export function requester<Bus extends BusName>() {
  return async <Request extends RequestOf<Bus>>(
    spec: string,
    request: Request,
    timeoutMillis?: number,
  ): Promise<Result<ReplyOf<Bus, Request['type']>>> => {
    const sent = { ...(request as { type: string }) };
    const result = await ask({ type: 'askPeripheral', spec, request: sent, timeoutMillis });
    return (result ?? failed('error', 'It could not be opened')) as Result<
      ReplyOf<Bus, Request['type']>
    >;
  };
}

export function control(spec: string, change: ControlOf<BusName>): Promise<unknown> {
  return ask({ type: 'controlPeripheral', spec, control: change });
}
