import { type TextDirectionHeuristic, TextDirectionHeuristics } from './TextDirectionHeuristics';

/** @param textDirection A `View.TEXT_DIRECTION_*`. */
export function heuristicFor(
  textDirection: number,
  layoutDirection: number,
): TextDirectionHeuristic {
  const { ANYRTL_LTR, LTR, RTL, LOCALE, FIRSTSTRONG_LTR, FIRSTSTRONG_RTL } =
    TextDirectionHeuristics;
  const chosen = [ANYRTL_LTR, LTR, RTL, LOCALE, FIRSTSTRONG_LTR, FIRSTSTRONG_RTL][
    textDirection - 2
  ];
  return chosen ?? (layoutDirection === 1 ? FIRSTSTRONG_RTL : FIRSTSTRONG_LTR);
}
