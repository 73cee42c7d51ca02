import {
  align,
  horizontalAlignment,
  verticalAlignment,
  type Alignment,
} from '@android/view/Gravity';
import { LayoutParams } from '@android/view/LayoutParams';
import { exactly, isExact } from '@android/view/MeasureSpec';
import { View } from '@android/view/View';
import { paramsOf, ViewGroup } from '@android/view/ViewGroup';
import { weightsShareAllSpace } from '@rules/views';
import type { LinearLayout } from '../LinearLayout';
import { LinearLayoutParams } from '../LinearLayoutParams';
import { crossOf, HORIZONTAL, marginsOf, paddingOf, placeAt, VERTICAL, type Axis } from './Axis';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;

interface Item {
  readonly view: View;
  readonly params: LinearLayoutParams;
  /** The room for a divider before it. */
  readonly gap: number;
}

/** One pass of measuring or placing the children of a `LinearLayout`. */
export class Line {
  private readonly along: Axis;
  private readonly across: Axis;
  private readonly items: Item[];
  private readonly trailingGap: number;

  constructor(private readonly layout: LinearLayout) {
    this.along = layout.getOrientation() === 0 ? HORIZONTAL : VERTICAL;
    this.across = crossOf(this.along);
    this.items = layout.presentChildren().map((view, index) => ({
      view,
      params: paramsOf(view, LinearLayoutParams),
      gap: layout.dividerRoom(index === 0 ? 'beginning' : 'middle'),
    }));
    this.trailingGap = this.items.length > 0 ? layout.dividerRoom('end') : 0;
  }

  measure(widthSpec: number, heightSpec: number): void {
    const { layout, along, across, items } = this;
    const [spec, crossSpec] = along.pair(widthSpec, heightSpec);
    const padding = paddingOf(along, layout);
    const alignsBaselines = along.isHorizontal && layout.isBaselineAligned();
    let used = this.trailingGap;
    let borrowed = 0;
    let weights = 0;
    let largest = 0;
    let deferred = false;
    for (const item of items) {
      const { view, params } = item;
      weights += params.weight;
      used += item.gap;
      const onlyShares = along.wanted(params) === 0 && params.weight > 0;
      if (onlyShares && isExact(spec)) {
        deferred = true;
        used += marginsOf(along, params);
        continue;
      }
      this.measureFreely(item, spec, weights === 0 ? used : 0, crossSpec, onlyShares);
      if (onlyShares) borrowed += along.measured(view);
      largest = Math.max(largest, along.measured(view));
      used += this.lengthOf(item);
    }

    const evensOut = layout.isMeasureWithLargestChildEnabled() && !isExact(spec);
    if (evensOut) for (const { view } of items) used += largest - along.measured(view);
    const wanted = Math.max(used + padding, along.minimum(layout));
    const spare = View.resolveSize(wanted, spec) - used - padding + borrowed;
    if (weights > 0 && (deferred || evensOut || spare !== 0 || weightsShareAllSpace())) {
      this.share(
        spare,
        layout.getWeightSum() > 0 ? layout.getWeightSum() : weights,
        crossSpec,
        evensOut ? largest : null,
      );
    }

    const thickness =
      this.thickness(isExact(crossSpec), alignsBaselines) + paddingOf(across, layout);
    layout.setContentSize(...along.pair(wanted, thickness), widthSpec, heightSpec);
    if (isExact(crossSpec)) return;
    for (const item of items) {
      if (across.wanted(item.params) === MATCH_PARENT)
        this.measureAt(item, along.measured(item.view), exactly(across.measured(layout)));
    }
  }

  private lengthOf({ view, params }: Item): number {
    const [before, after] = this.layout.slackAround(view);
    return before + this.along.measured(view) + marginsOf(this.along, params) + after;
  }

  private measureFreely(
    { view, params }: Item,
    spec: number,
    used: number,
    crossSpec: number,
    asWrapped: boolean,
  ): void {
    const { width, height } = params;
    if (asWrapped) params[this.along.isHorizontal ? 'width' : 'height'] = WRAP_CONTENT;
    if (this.along.isHorizontal)
      this.layout.measureChildWithMargins(view, spec, used, crossSpec, 0);
    else this.layout.measureChildWithMargins(view, crossSpec, 0, spec, used);
    params.initLayoutParams(width, height);
  }

  private measureAt({ view, params }: Item, length: number, crossSpec: number): void {
    const { across } = this;
    const taken = paddingOf(across, this.layout) + marginsOf(across, params);
    view.measure(
      ...this.along.pair(
        exactly(length),
        ViewGroup.getChildMeasureSpec(crossSpec, taken, across.wanted(params)),
      ),
    );
  }

  /** Hands out `spare`, which may be negative, so that rounding loses no pixel. */
  private share(
    spare: number,
    weights: number,
    crossSpec: number,
    fixedLength: number | null,
  ): void {
    for (const item of this.items) {
      const { weight } = item.params;
      if (weight <= 0) continue;
      const share = Math.fround(Math.fround(weight * spare) / Math.fround(weights)) | 0;
      spare -= share;
      weights -= weight;
      const own = this.along.wanted(item.params) === 0 ? 0 : this.along.measured(item.view);
      this.measureAt(item, fixedLength ?? own + share, crossSpec);
    }
  }

  /** Children that match the layout do not thicken it, unless all of them do. */
  private thickness(exact: boolean, alignsBaselines: boolean): number {
    const { across, items } = this;
    const matches = ({ params }: Item) => across.wanted(params) === MATCH_PARENT;
    const allCount = exact || items.every(matches);
    let thickness = 0;
    for (const item of items) {
      const own = allCount || !matches(item) ? across.measured(item.view) : 0;
      thickness = Math.max(thickness, own + marginsOf(across, item.params));
    }
    if (!alignsBaselines) return thickness;
    const extents = [this.baselineExtent('start'), this.baselineExtent('end')];
    return Math.max(thickness, ...extents.map(({ ascent, descent }) => ascent + descent));
  }

  private crossAlignment({ params }: Item): Alignment {
    const gravity = params.gravity < 0 ? this.layout.getGravity() : params.gravity;
    return this.along.isHorizontal
      ? verticalAlignment(gravity)
      : horizontalAlignment(gravity, this.layout.getLayoutDirection());
  }

  /** How far the children of one alignment reach above and below their shared baseline. */
  private baselineExtent(alignment: Alignment): { ascent: number; descent: number } {
    let ascent = 0;
    let descent = 0;
    for (const item of this.items) {
      const baseline = this.crossAlignment(item) === alignment ? item.view.getBaseline() : -1;
      if (baseline === -1) continue;
      ascent = Math.max(ascent, baseline);
      descent = Math.max(
        descent,
        item.view.getMeasuredHeight() + marginsOf(VERTICAL, item.params) - baseline,
      );
    }
    return { ascent, descent };
  }

  place(width: number, height: number): void {
    const { layout, along, across } = this;
    const [length, thickness] = along.pair(width, height);
    const direction = layout.getLayoutDirection();
    const mirrored = along.isHorizontal && direction === View.LAYOUT_DIRECTION_RTL;
    const items = mirrored ? [...this.items].reverse() : this.items;
    const total = items.reduce(
      (sum, item) => sum + item.gap + this.lengthOf(item),
      this.trailingGap,
    );
    const alignment = along.isHorizontal
      ? horizontalAlignment(layout.getGravity(), direction)
      : verticalAlignment(layout.getGravity());
    const alignsBaselines = along.isHorizontal && layout.isBaselineAligned();
    const ascent = alignsBaselines ? this.baselineExtent('start').ascent : 0;
    const descent = alignsBaselines ? this.baselineExtent('end').descent : 0;

    let position = align(
      alignment,
      along.paddingBefore(layout),
      length - along.paddingAfter(layout),
      total,
    );
    if (mirrored) position += this.trailingGap;
    for (const item of items) {
      const { view, params, gap } = item;
      const side = this.crossAlignment(item);
      let offset = align(
        side,
        across.paddingBefore(layout),
        thickness - across.paddingAfter(layout),
        across.measured(view),
        across.marginBefore(params),
        across.marginAfter(params),
      );
      const baseline = alignsBaselines && params.height !== MATCH_PARENT ? view.getBaseline() : -1;
      if (baseline !== -1 && side === 'start') offset += ascent - baseline;
      if (baseline !== -1 && side === 'end')
        offset -= descent - (view.getMeasuredHeight() + marginsOf(VERTICAL, params) - baseline);
      const [before, after] = layout.slackAround(view);
      position += along.marginBefore(params) + (mirrored ? after : gap + before);
      placeAt(view, ...along.pair(position, offset));
      position +=
        along.measured(view) + along.marginAfter(params) + (mirrored ? gap + before : after);
    }
  }
}
