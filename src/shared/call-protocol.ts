/** A simulated phone call, as the far end makes it. */
export const PHONE_NUMBER = /^\+?[0-9*#]{1,20}$/;

export interface CallCommands {
  /** The reply is why the device does not ring, or null. */
  ring: { request: { number: string }; reply: string | null };
  /** The caller hangs up. The reply is why that could not be, or null. */
  hangUp: { request: object; reply: string | null };
}
