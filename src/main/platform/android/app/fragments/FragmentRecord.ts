import type { Bundle } from '../../os/Bundle';
import type { View } from '../../view/View';
import type { ViewGroup } from '../../view/ViewGroup';
import type { Fragment } from '../Fragment';
import type { FragmentManager } from '../FragmentManager';

/** `READY` is once the activity is created: the fragment has its view, and is not started. */
export enum FragmentStage {
  NONE,
  CREATED,
  READY,
  STARTED,
  RESUMED,
}

/** What outlives a fragment's object, and so is saved with the activity. */
export interface FragmentPlace {
  /** Unique within its activity; 0 while no manager has it. */
  key: number;
  id: number;
  containerId: number;
  tag: string | null;
  /** Its view stands in a layout, in place of a `<fragment>` element. */
  fromLayout: boolean;
  detached: boolean;
  hidden: boolean;
  retainInstance: boolean;
  userVisible: boolean;
  /** How many entries of the back stack can bring it back. */
  backStackUses: number;
  targetRequestCode: number;
}

export const newPlace = (): FragmentPlace => ({
  key: 0,
  id: 0,
  containerId: 0,
  tag: null,
  fromLayout: false,
  detached: false,
  hidden: false,
  retainInstance: false,
  userVisible: true,
  backStackUses: 0,
  targetRequestCode: 0,
});

/** What the platform keeps about one fragment. */
export class FragmentRecord {
  place = newPlace();
  stage = FragmentStage.NONE;
  manager: FragmentManager | null = null;
  children: FragmentManager | null = null;
  arguments: Bundle | null = null;
  target: Fragment | null = null;
  added = false;
  removing = false;
  /** It was kept from the activity's last instance, or is being kept for the next. */
  retained = false;
  /** It comes from saved state, though it may have saved nothing of its own. */
  restored = false;
  /** A `<fragment>` element of the present activity has claimed it. */
  inLayout = false;
  view: View | null = null;
  container: ViewGroup | null = null;
  /** What `onSaveInstanceState` gave, until the fragment has been recreated from it. */
  savedState: Bundle | null = null;
  /** The state of its views and its child fragments, while they do not exist. */
  readonly kept: { views: Bundle | null; children: Bundle | null } = {
    views: null,
    children: null,
  };
  /** The animator for its next appearance or disappearance. */
  animation = 0;
  hasMenu = false;
  menuVisible = true;
  calledSuper = false;
}
