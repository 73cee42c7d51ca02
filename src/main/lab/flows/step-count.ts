/**
 * How many step numbers a command takes up, whether or not it runs. Devices are compared by these
 * numbers, so they must agree again after a branch that only some of them took.
 */
import type { Action, Command } from './flow';

/** What is set aside for a loop whose length is not known. */
const USUAL_ROUNDS = 20;

export const countSteps = (commands: Command[]): number =>
  commands.reduce((sum, { action }) => sum + stepsOf(action), 0);

export function stepsOf(action: Action): number {
  switch (action.type) {
    case 'group':
      return countSteps(action.commands);
    case 'repeat':
      return countSteps(action.commands) * (action.times ?? USUAL_ROUNDS);
    case 'retry':
      return countSteps(action.commands) * (1 + action.retries);
    case 'steps':
      return action.steps.length;
    case 'expect':
      return action.expectations.length;
    case 'touch':
      return action.times * (action.retryIfNoChange ? 2 : 1);
    case 'kill':
      return 2;
    case 'wait':
    case 'stillness':
    case 'screenshot':
      return 0;
    default:
      return 1;
  }
}
