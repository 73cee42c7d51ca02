import { api, field, java, JavaObject } from '@vm';

/** Matches view states. In a specification, a negated id is a state that must be absent. */
@java('android.util.StateSet')
export class StateSet extends JavaObject {
  @field('[I') static readonly WILD_CARD: Int32Array = new Int32Array(0);
  @field('[I', { since: 11 }) static readonly NOTHING: Int32Array = Int32Array.of(0);

  @api('([I)Z') static isWildCard(states: Int32Array): boolean {
    return states.length === 0 || states[0] === 0;
  }

  @api('([I[I)Z')
  static stateSetMatches(specification: Int32Array, states: Int32Array | null): boolean {
    if (states === null) return StateSet.isWildCard(specification);
    for (let index = 0; index < specification.length; index++) {
      const wanted = specification[index];
      if (wanted === 0) break;
      if (states.includes(Math.abs(wanted)) !== wanted > 0) return false;
    }
    return true;
  }

  @api('stateSetMatches([II)Z')
  static stateMatches(specification: Int32Array, state: number): boolean {
    return StateSet.stateSetMatches(specification, Int32Array.of(state));
  }

  @api('([II)[I') static trimStateSet(states: Int32Array, size: number): Int32Array {
    return states.length === size ? states : states.slice(0, size);
  }
}
