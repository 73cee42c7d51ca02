/** Takes one fragment up and down its stages. */
import { IllegalArgumentException } from '@java/lang/exceptions';
import { AnimatorInflater } from '../../animation/AnimatorInflater';
import { listening } from '../../animation/Animator';
import { Bundle } from '../../os/Bundle';
import type { Parcelable } from '../../os/Parcelable';
import { SuperNotCalledException } from '../../util/AndroidException';
import { SparseArray } from '../../util/SparseArray';
import { View } from '../../view/View';
import type { ViewGroup } from '../../view/ViewGroup';
import type { Fragment } from '../Fragment';
import type { FragmentManager } from '../FragmentManager';
import { FragmentStage } from './FragmentRecord';

const STAGE_NAMES = ['', 'CREATED', 'ACTIVITY_CREATED', 'STARTED', 'RESUMED'];
const LEAVING_CALLBACKS = [
  null,
  null,
  'onFragmentViewDestroyed',
  'onFragmentStopped',
  'onFragmentPaused',
] as const;

/** Runs the animation that the transaction gave the fragment, if any, and then `after`. */
function animate(fragment: Fragment, view: View, after?: () => void): void {
  const { record } = fragment;
  const id = record.animation;
  record.animation = 0;
  const enters = record.added && !record.place.hidden && record.stage >= FragmentStage.READY;
  const animator =
    fragment.onCreateAnimator(0, enters, id) ??
    (id === 0 ? null : AnimatorInflater.loadAnimator(view.getContext(), id));
  if (!animator) return after?.();
  animator.setTarget(view);
  if (after) animator.addListener(listening({ onAnimationEnd: after }));
  animator.start();
}

function perform(fragment: Fragment, method: string, call: () => void): void {
  fragment.record.calledSuper = false;
  call();
  if (!fragment.record.calledSuper) {
    throw new SuperNotCalledException(
      `Fragment ${fragment} did not call through to super.${method}()`,
    );
  }
}

export function saveViews({ record }: Fragment): Bundle | null {
  if (!record.view) return record.kept.views;
  const states = new SparseArray<Parcelable>();
  record.view.saveHierarchyState(states);
  const saved = new Bundle();
  saved.putSparseParcelableArray('views', states);
  return saved;
}

export function createView(fragment: Fragment, container: ViewGroup | null): View | null {
  const { record } = fragment;
  const view = (record.view = fragment.onCreateView(
    fragment.onGetLayoutInflater(record.savedState),
    container,
    record.savedState,
  ));
  if (!view) return null;
  view.setSaveFromParentEnabled(false);
  if (record.place.hidden) view.setVisibility(View.GONE);
  if (container && !record.place.fromLayout) {
    record.container = container;
    container.addView(view);
    animate(fragment, view);
  }
  fragment.onViewCreated(view, record.savedState);
  const { manager } = record;
  manager?.announce((each) =>
    each.onFragmentViewCreated(manager, fragment, view, record.savedState),
  );
  return view;
}

export function setHidden(fragment: Fragment, hidden: boolean): void {
  const { place, view } = fragment.record;
  if (place.hidden === hidden) return;
  place.hidden = hidden;
  if (view && !hidden) view.setVisibility(View.VISIBLE);
  if (view) animate(fragment, view, () => place.hidden && view.setVisibility(View.GONE));
  fragment.onHiddenChanged(hidden);
}

function create(fragment: Fragment, manager: FragmentManager): void {
  const { record } = fragment;
  manager.announce((each) => each.onFragmentPreAttached(manager, fragment, manager.activity));
  perform(fragment, 'onAttach', () => fragment.onAttach(manager.activity));
  (manager.parent ?? manager.activity).onAttachFragment(fragment);
  manager.announce((each) => each.onFragmentAttached(manager, fragment, manager.activity));
  if (record.kept.children) fragment.getChildFragmentManager().restore(record.kept.children);
  record.kept.children = null;
  if (!record.retained) {
    manager.announce((each) => each.onFragmentPreCreated(manager, fragment, record.savedState));
    perform(fragment, 'onCreate', () => fragment.onCreate(record.savedState));
    manager.announce((each) => each.onFragmentCreated(manager, fragment, record.savedState));
  }
  record.retained = false;
}

function makeReady(fragment: Fragment, manager: FragmentManager): void {
  const { record } = fragment;
  const { containerId, fromLayout } = record.place;
  if (!fromLayout) {
    const container =
      containerId === 0 ? null : (manager.findContainer(containerId) as ViewGroup | null);
    // After a restart the layout may no longer have a place for it.
    if (containerId !== 0 && !container && !record.restored) {
      throw new IllegalArgumentException(
        `No view found for id 0x${containerId.toString(16)} for fragment ${fragment}`,
      );
    }
    createView(fragment, container);
  }
  perform(fragment, 'onActivityCreated', () => fragment.onActivityCreated(record.savedState));
  manager.announce((each) => each.onFragmentActivityCreated(manager, fragment, record.savedState));
  const states = record.kept.views?.getSparseParcelableArray('views');
  if (states) record.view?.restoreHierarchyState(states as SparseArray<Parcelable>);
  if (record.view) fragment.onViewStateRestored(record.savedState);
  record.savedState = record.kept.views = null;
}

function destroyView(fragment: Fragment): void {
  const { record } = fragment;
  const { view, container } = record;
  record.kept.views = saveViews(fragment);
  perform(fragment, 'onDestroyView', () => fragment.onDestroyView());
  if (view && container) animate(fragment, view, () => container.removeView(view));
  record.view = record.container = null;
  record.inLayout = false;
}

function destroy(fragment: Fragment, manager: FragmentManager): void {
  const { record } = fragment;
  if (!record.retained) perform(fragment, 'onDestroy', () => fragment.onDestroy());
  if (!record.retained) manager.announce((each) => each.onFragmentDestroyed(manager, fragment));
  // A retained fragment is still the one that its loaders call.
  if (!record.retained) record.manager?.activity.releaseLoaders(record.place.key);
  perform(fragment, 'onDetach', () => fragment.onDetach());
  manager.announce((each) => each.onFragmentDetached(manager, fragment));
  record.children = null;
}

/** A fragment's children follow it up, and go down before it. */
export function moveFragment(
  fragment: Fragment,
  manager: FragmentManager,
  target: () => FragmentStage,
): void {
  const { record } = fragment;
  const { activity } = manager;
  const loaders = () => activity.loaderManagers.get(record.place.key);
  while (record.stage < target()) {
    const stage = ++record.stage;
    manager.trace(`moveto ${STAGE_NAMES[stage]}`, fragment);
    if (stage === FragmentStage.CREATED) create(fragment, manager);
    else if (stage === FragmentStage.READY) makeReady(fragment, manager);
    else if (stage === FragmentStage.STARTED)
      perform(fragment, 'onStart', () => fragment.onStart());
    else perform(fragment, 'onResume', () => fragment.onResume());
    if (stage === FragmentStage.STARTED) loaders()?.start();
    record.children?.moveTo(stage);
    if (stage === FragmentStage.STARTED)
      manager.announce((each) => each.onFragmentStarted(manager, fragment));
    else if (stage === FragmentStage.RESUMED)
      manager.announce((each) => each.onFragmentResumed(manager, fragment));
  }
  while (record.stage > target()) {
    record.children?.moveTo(record.stage - 1);
    const stage = record.stage--;
    manager.trace(`movefrom ${STAGE_NAMES[stage]}`, fragment);
    if (stage === FragmentStage.RESUMED) perform(fragment, 'onPause', () => fragment.onPause());
    else if (stage === FragmentStage.STARTED) perform(fragment, 'onStop', () => fragment.onStop());
    else if (stage === FragmentStage.READY) destroyView(fragment);
    else destroy(fragment, manager);
    if (stage === FragmentStage.STARTED) loaders()?.stop(activity.isChangingConfigurations());
    else if (stage === FragmentStage.READY) loaders()?.viewsDestroyed();
    const left = LEAVING_CALLBACKS[stage];
    if (left) manager.announce((each) => each[left](manager, fragment));
  }
}
