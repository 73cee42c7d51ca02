/** Running an app under a test package's `Instrumentation`, as `am instrument` does. */

/** A call of `sendStatus` or `finish`, with each value of its bundle as text. */
export interface InstrumentationMessage {
  code: number;
  values: Record<string, string>;
}

export interface InstrumentationReport {
  /** As `package/.Class`. */
  component: string;
  statuses: InstrumentationMessage[];
  /** Null until it has finished, or its process has died. */
  result: InstrumentationMessage | null;
}

export interface InstrumentationCommands {
  /** `package` is the test's, and `runner` a class in full. The reply is why it did not start, or null. */
  instrument: {
    request: { package: string; runner?: string; arguments?: Record<string, string> };
    reply: string | null;
  };
  /** How far the last one has come. */
  instrumentation: { request: object; reply: InstrumentationReport | null };
}
