/** The ports on which the lab itself listens, which no app may reach. */
const guarded = new Set<number>();

export function guardPort(port: number): void {
  guarded.add(port);
}

export const isGuardedPort = (port: number): boolean => guarded.has(port);
