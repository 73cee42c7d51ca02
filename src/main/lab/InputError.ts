/** A bad argument or an unreadable file. Its message names the cause, and is all that a user sees. */
export class InputError extends Error {}
