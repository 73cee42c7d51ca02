import { api, blocking, clock, java, JavaObject, park, type Steps } from '@vm';

function* sleeping(millis: number): Steps<void> {
  const deadline = clock.uptime() + millis;
  for (let left = millis; left > 0; left = deadline - clock.uptime()) yield* park(left);
}

/** A device never sleeps deeply, so its elapsed time is its uptime. */
@java('android.os.SystemClock')
export class SystemClock extends JavaObject {
  @api('()J') static uptimeMillis(): bigint {
    return BigInt(clock.uptimeMillis());
  }

  @api('()J') static elapsedRealtime(): bigint {
    return BigInt(clock.uptimeMillis());
  }

  @api('()J', { since: 17 }) static elapsedRealtimeNanos(): bigint {
    return BigInt(Math.floor(clock.uptime() * 1e6));
  }

  /** An interrupt does not end it, and stays pending. */
  @api('(J)V', { blocks: true }) static sleep(millis: bigint): void {
    return blocking(sleeping(Number(millis)));
  }

  /** Only the system may set the time. */
  @api('(J)Z') static setCurrentTimeMillis(_millis: bigint): boolean {
    return false;
  }

  /** The lab does not count each thread's work apart, so this is the time since boot. */
  @api('()J') static currentThreadTimeMillis(): bigint {
    return BigInt(clock.uptimeMillis());
  }
}
