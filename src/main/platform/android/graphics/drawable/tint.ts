import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import { PorterDuffMode } from '../PorterDuff';

/** Reads an attribute such as `tintMode` or `backgroundTintMode`. */
export function tintModeOf(styled: StyledAttributes, name: string): PorterDuffMode | null {
  switch (styled.int(name, -1)) {
    case 3:
      return PorterDuffMode.SRC_OVER;
    case 5:
      return PorterDuffMode.SRC_IN;
    case 9:
      return PorterDuffMode.SRC_ATOP;
    case 14:
      return PorterDuffMode.MULTIPLY;
    case 15:
      return PorterDuffMode.SCREEN;
    case 16:
      return PorterDuffMode.ADD;
    default:
      return null;
  }
}
