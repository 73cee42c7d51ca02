/** The XML attributes that every view has. */
import { AnimatorInflater } from '@android/animation/AnimatorInflater';
import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import { tintModeOf } from '@android/graphics/drawable/tint';
import { fadingEdgesAreOptIn } from '@rules/views';
import { stringOf } from '@vm';
import { DeclaredClickListener } from './DeclaredClickListener';
import type { ViewFlags } from './parts/ViewCore';
import type { View } from './View';
import { ViewOutlineProvider } from './ViewOutlineProvider';

type Reader = (view: View, styled: StyledAttributes, name: string) => void;
type Switch = {
  [Name in keyof ViewFlags]: ViewFlags[Name] extends boolean ? Name : never;
}[keyof ViewFlags];
type NumberSetter = {
  [Name in keyof View]: View[Name] extends (value: number) => void ? Name : never;
}[keyof View];

const HORIZONTAL_BAR = 0x100;
const VERTICAL_BAR = 0x200;
const FOCUSABLE_AUTO = 16;

const flag =
  (property: Switch): Reader =>
  (view, styled, name) => {
    view.viewFlags[property] = styled.boolean(name, view.viewFlags[property]);
  };

const numeric =
  (kind: 'int' | 'float' | 'dimension' | 'pixelSize' | 'resourceId', absent = 0) =>
  (setter: NonNullable<NumberSetter>): Reader =>
  (view, styled, name) => {
    (view[setter] as (value: number) => void)(styled[kind](name, absent));
  };

const int = numeric('int');
const float = numeric('float');
const dimension = numeric('dimension');
const id = numeric('resourceId', -1);

const fadingEdges: Reader = (view, styled, name) => {
  const edges = styled.int(name, 0);
  if (edges === 0) return;
  const settings = view.ownScrollSettings;
  settings.fadingEdges |= edges;
  settings.fadingEdgeLength = styled.pixelSize('fadingEdgeLength', settings.fadingEdgeLength);
};

/** An app's view is not yet constructed, so these keep clear of the setters that apps override. */
const READERS: Record<string, Reader | undefined> = {
  id: (view, styled, name) => (view.viewId = styled.resourceId(name, -1)),
  tag: (view, styled, name) => view.setTag(styled.text(name)),
  contentDescription: (view, styled, name) => view.setContentDescription(styled.text(name)),
  tooltipText: (view, styled, name) => view.setTooltipText(styled.text(name)),
  transitionName: (view, styled, name) => view.setTransitionName(styled.string(name)),
  visibility: (view, styled, name) => (view.viewFlags.visibility = styled.int(name, 0) * 4),
  minWidth: (view, styled, name) => (view.viewBox.minimumWidth = styled.pixelSize(name, 0)),
  minHeight: (view, styled, name) => (view.viewBox.minimumHeight = styled.pixelSize(name, 0)),
  scrollX: (view, styled, name) => (view.scrollOffsetX = styled.pixelOffset(name, 0)),
  scrollY: (view, styled, name) => (view.scrollOffsetY = styled.pixelOffset(name, 0)),
  textDirection: (view, styled, name) => (view.viewBox.textDirection = styled.int(name, 0)),
  textAlignment: (view, styled, name) => (view.viewBox.textAlignment = styled.int(name, 1)),
  clickable: flag('clickable'),
  longClickable: flag('longClickable'),
  contextClickable: flag('contextClickable'),
  focusableInTouchMode: flag('focusableInTouchMode'),
  duplicateParentState: flag('duplicatesParentState'),
  fitsSystemWindows: flag('fitsSystemWindows'),
  saveEnabled: flag('savesState'),
  keepScreenOn: flag('keepScreenOn'),
  soundEffectsEnabled: flag('soundEffects'),
  hapticFeedbackEnabled: flag('haptics'),
  filterTouchesWhenObscured: flag('filtersObscuredTouches'),
  focusable(view, styled, name) {
    const value = styled.int(name, FOCUSABLE_AUTO);
    view.viewFlags.focusable = value === FOCUSABLE_AUTO ? null : value !== 0;
  },
  clipToOutline: (view, styled, name) => view.setClipToOutline(styled.boolean(name, false)),
  outlineAmbientShadowColor: (view, styled, name) =>
    view.setOutlineAmbientShadowColor(styled.color(name, 0)),
  outlineSpotShadowColor: (view, styled, name) =>
    view.setOutlineSpotShadowColor(styled.color(name, 0)),
  accessibilityHeading: (view, styled, name) =>
    view.setAccessibilityHeading(styled.boolean(name, false)),
  accessibilityLiveRegion: int('setAccessibilityLiveRegion'),
  nextFocusLeft: id('setNextFocusLeftId'),
  nextFocusRight: id('setNextFocusRightId'),
  nextFocusUp: id('setNextFocusUpId'),
  nextFocusDown: id('setNextFocusDownId'),
  nextFocusForward: id('setNextFocusForwardId'),
  labelFor: id('setLabelFor'),
  importantForAccessibility: int('setImportantForAccessibility'),
  layoutDirection: int('setLayoutDirection'),
  overScrollMode: int('setOverScrollMode'),
  scrollbarStyle: int('setScrollBarStyle'),
  verticalScrollbarPosition: int('setVerticalScrollbarPosition'),
  foregroundGravity: int('setForegroundGravity'),
  alpha: float('setAlpha'),
  rotation: float('setRotation'),
  rotationX: float('setRotationX'),
  rotationY: float('setRotationY'),
  scaleX: float('setScaleX'),
  scaleY: float('setScaleY'),
  translationX: dimension('setTranslationX'),
  translationY: dimension('setTranslationY'),
  translationZ: dimension('setTranslationZ'),
  elevation: dimension('setElevation'),
  transformPivotX: dimension('setPivotX'),
  transformPivotY: dimension('setPivotY'),
  layerType: (view, styled, name) => view.setLayerType(styled.int(name, 0), null),
  isScrollContainer: (view, styled, name) => view.setScrollContainer(styled.boolean(name, false)),
  nestedScrollingEnabled: (view, styled, name) =>
    view.setNestedScrollingEnabled(styled.boolean(name, false)),
  foreground: (view, styled, name) => view.setForeground(styled.drawable(name)),
  foregroundInsidePadding: (view, styled, name) =>
    (view.ownForeground.coversPadding = styled.boolean(name, true)),
  foregroundTint: (view, styled, name) => view.setForegroundTintList(styled.colorStateList(name)),
  backgroundTint: (view, styled, name) => (view.backgroundLayer.tint = styled.colorStateList(name)),
  backgroundTintMode: (view, styled, name) =>
    (view.backgroundLayer.tintMode = tintModeOf(styled, name)),
  stateListAnimator(view, styled, name) {
    const resource = styled.resourceId(name, 0);
    if (resource)
      view.setStateListAnimator(AnimatorInflater.loadStateListAnimator(view.viewContext, resource));
  },
  scrollIndicators: (view, styled, name) => view.setScrollIndicators(styled.int(name, 0)),
  outlineProvider(view, styled, name) {
    const { BACKGROUND, BOUNDS, PADDED_BOUNDS } = ViewOutlineProvider;
    view.setOutlineProvider([BACKGROUND, null, BOUNDS, PADDED_BOUNDS][styled.int(name, 0)]);
  },
  onClick(view, styled, name) {
    const method = styled.text(name);
    if (method !== null) view.setOnClickListener(new DeclaredClickListener(stringOf(method)));
  },
  scrollbars(view, styled, name) {
    const bars = styled.int(name, 0);
    if (bars === 0) return;
    const settings = view.ownScrollSettings;
    settings.horizontal.enabled = (bars & HORIZONTAL_BAR) !== 0;
    settings.vertical.enabled = (bars & VERTICAL_BAR) !== 0;
    settings.readBars(styled);
  },
  fadingEdge: (view, styled, name) => fadingEdgesAreOptIn() || fadingEdges(view, styled, name),
  requiresFadingEdge: fadingEdges,
};

/** Padding in XML wins over the background's own, side by side. */
function readPadding(view: View, styled: StyledAttributes): void {
  const box = view.viewBox;
  const all = styled.pixelSize('padding', -1);
  const side = (axis: string, name: string, old: number) =>
    all >= 0 ? all : styled.pixelSize(axis, styled.pixelSize(name, old));
  if (styled.has('paddingStart')) box.paddingStart = styled.pixelSize('paddingStart', 0);
  if (styled.has('paddingEnd')) box.paddingEnd = styled.pixelSize('paddingEnd', 0);
  view.applyPadding(
    side('paddingHorizontal', 'paddingLeft', box.paddingLeft),
    side('paddingVertical', 'paddingTop', box.paddingTop),
    side('paddingHorizontal', 'paddingRight', box.paddingRight),
    side('paddingVertical', 'paddingBottom', box.paddingBottom),
  );
}

export function applyViewAttributes(view: View, styled: StyledAttributes): void {
  let padded = false;
  for (const name of styled.names()) {
    if (Object.hasOwn(READERS, name)) READERS[name]?.(view, styled, name);
    else padded ||= name.startsWith('padding');
  }
  if (view.viewFlags.focusableInTouchMode) view.viewFlags.focusable = true;
  const background = styled.drawable('background');
  if (background) view.setBackground(background);
  if (padded) readPadding(view, styled);
}
