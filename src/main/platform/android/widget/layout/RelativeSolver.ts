import { align, horizontalAlignment, verticalAlignment } from '@android/view/Gravity';
import { LayoutParams } from '@android/view/LayoutParams';
import { atMost, exactly, isExact, isUnbounded, MeasureSpec } from '@android/view/MeasureSpec';
import { View } from '@android/view/View';
import { paramsOf } from '@android/view/ViewGroup';
import { IllegalStateException } from '@java/lang/exceptions';
import type { RelativeLayout } from '../RelativeLayout';
import { RelativeLayoutParams, type RuleName } from '../RelativeLayoutParams';
import { HORIZONTAL, marginsOf, paddingOf, VERTICAL, type Axis } from './Axis';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;

export interface Span {
  start: number;
  end: number;
}

type AxisRules = Record<
  'before' | 'after' | 'sameStart' | 'sameEnd' | 'parentStart' | 'parentEnd' | 'center',
  RuleName
>;

const ACROSS: AxisRules = {
  before: 'toLeftOf',
  after: 'toRightOf',
  sameStart: 'alignLeft',
  sameEnd: 'alignRight',
  parentStart: 'alignParentLeft',
  parentEnd: 'alignParentRight',
  center: 'centerHorizontal',
};
const DOWN: AxisRules = {
  before: 'above',
  after: 'below',
  sameStart: 'alignTop',
  sameEnd: 'alignBottom',
  parentStart: 'alignParentTop',
  parentEnd: 'alignParentBottom',
  center: 'centerVertical',
};

const relativeParams = (child: View) => paramsOf(child, RelativeLayoutParams);

/** Finds where a `RelativeLayout`'s children lie on one axis, each after those that it names. */
class AxisSolver {
  readonly spans = new Map<View, Span>();
  private readonly solving = new Set<View>();
  private readonly rules: AxisRules;
  private readonly mirrored: boolean;
  /** Null where the parent sets no limit. */
  private readonly room: number | null;

  /** @param measure Measures a child with the given spec for this axis. */
  constructor(
    private readonly layout: RelativeLayout,
    private readonly axis: Axis,
    private readonly spec: number,
    private readonly measure: (child: View, spec: number) => void,
  ) {
    this.rules = axis.isHorizontal ? ACROSS : DOWN;
    this.mirrored = axis.isHorizontal && layout.getLayoutDirection() === View.LAYOUT_DIRECTION_RTL;
    this.room = isUnbounded(spec) ? null : MeasureSpec.getSize(spec);
  }

  /** Returns the layout's own size on this axis. */
  solve(): number {
    const { layout, axis } = this;
    const children = layout.presentChildren();
    let extent = axis.paddingBefore(layout);
    for (const child of children)
      extent = Math.max(extent, this.spanOf(child).end + axis.marginAfter(relativeParams(child)));
    const own = layout.getLayoutParams();
    const wanted = Math.max(
      extent + axis.paddingAfter(layout),
      axis.minimum(layout),
      own ? axis.wanted(own) : 0,
    );
    const size = View.resolveSize(wanted, this.spec);
    if (!isExact(this.spec)) for (const child of children) this.settle(child, size);
    this.applyGravity(children, size);
    return size;
  }

  private subject(child: View, rule: RuleName): number {
    return relativeParams(child).subjectOf(rule, this.mirrored);
  }

  /** The sibling that a rule names. A gone one passes the rule on to whatever it names. */
  private anchor(child: View, rule: RuleName): View | null {
    const passed = new Set([child]);
    for (let from = child; ;) {
      const id = this.subject(from, rule);
      const sibling =
        id === 0 || id === View.NO_ID
          ? undefined
          : this.layout.childViews().findLast((view) => view.viewId === id);
      if (!sibling || passed.has(sibling)) return null;
      if (sibling.getVisibility() !== View.GONE) return sibling;
      passed.add((from = sibling));
    }
  }

  private spanOf(child: View): Span {
    const known = this.spans.get(child);
    if (known) return known;
    if (this.solving.has(child))
      throw new IllegalStateException('Circular dependencies cannot exist in RelativeLayout');
    this.solving.add(child);
    const { start, end } = this.edges(child);
    this.measure(child, this.specBetween(child, start, end));
    const span = this.position(child, start, end);
    this.spans.set(child, span);
    return span;
  }

  /** The edges that the child's rules fix. */
  private edges(child: View): { start: number | null; end: number | null } {
    const { axis, layout, rules, room } = this;
    const params = relativeParams(child);
    const parentStart = axis.paddingBefore(layout);
    const parentEnd = room === null ? null : room - axis.paddingAfter(layout);
    const edge = (
      rule: RuleName,
      ofParent: number | null,
      ofAnchor: (span: Span, anchor: RelativeLayoutParams) => number,
    ) => {
      const anchor = this.anchor(child, rule);
      if (anchor) return ofAnchor(this.spanOf(anchor), relativeParams(anchor));
      return params.alignWithParent && this.subject(child, rule) ? ofParent : null;
    };
    const start =
      (this.subject(child, rules.parentStart) ? parentStart : null) ??
      edge(rules.sameStart, parentStart, (span) => span.start) ??
      edge(rules.after, parentStart, (span, anchor) => span.end + axis.marginAfter(anchor));
    const end =
      (this.subject(child, rules.parentEnd) ? parentEnd : null) ??
      edge(rules.sameEnd, parentEnd, (span) => span.end) ??
      edge(rules.before, parentEnd, (span, anchor) => span.start - axis.marginBefore(anchor));
    return {
      start: start === null ? null : start + axis.marginBefore(params),
      end: end === null ? null : end - axis.marginAfter(params),
    };
  }

  private specBetween(child: View, start: number | null, end: number | null): number {
    const { axis, layout, room } = this;
    const params = relativeParams(child);
    const wanted = axis.wanted(params);
    if (start !== null && end !== null) return exactly(end - start);
    if (room === null) return wanted >= 0 ? exactly(wanted) : 0;
    const available =
      (end ?? room - axis.paddingAfter(layout) - axis.marginAfter(params)) -
      (start ?? axis.paddingBefore(layout) + axis.marginBefore(params));
    if (wanted === MATCH_PARENT) return exactly(available);
    if (wanted === WRAP_CONTENT) return available >= 0 ? atMost(available) : 0;
    return exactly(available >= 0 ? Math.min(available, wanted) : wanted);
  }

  private position(child: View, start: number | null, end: number | null): Span {
    const { axis, layout, room } = this;
    const length = axis.measured(child);
    const from = (at: number) => ({ start: at, end: at + length });
    const partner = axis.isHorizontal ? null : this.anchor(child, 'alignBaseline');
    const partnerTop = partner && this.spanOf(partner).start;
    if (partner && partnerTop !== null && partner.getBaseline() !== -1)
      return from(partnerTop + partner.getBaseline() - Math.max(0, child.getBaseline()));
    if (start !== null) return { start, end: end ?? start + length };
    if (end !== null) return from(end - length);
    const params = relativeParams(child);
    if (room !== null && isExact(this.spec)) {
      if (this.isCentered(child)) return from(align('center', 0, room, length));
      if (this.mirrored)
        return from(room - axis.paddingAfter(layout) - axis.marginAfter(params) - length);
    }
    return from(axis.paddingBefore(layout) + axis.marginBefore(params));
  }

  private isCentered(child: View): boolean {
    return (
      this.subject(child, 'centerInParent') !== 0 || this.subject(child, this.rules.center) !== 0
    );
  }

  /** Places what depends on the layout's size, now that wrapping has decided it. */
  private settle(child: View, size: number): void {
    const { axis, layout } = this;
    const span = this.spanOf(child);
    const length = span.end - span.start;
    if (this.isCentered(child)) span.start = align('center', 0, size, length);
    else if (this.subject(child, this.rules.parentEnd))
      span.start =
        size - axis.paddingAfter(layout) - axis.marginAfter(relativeParams(child)) - length;
    span.end = span.start + length;
  }

  /** The layout's gravity moves its children as one block. */
  private applyGravity(children: View[], size: number): void {
    const { axis, layout } = this;
    const gravity = layout.getGravity();
    const alignment = axis.isHorizontal
      ? horizontalAlignment(gravity, Number(this.mirrored))
      : verticalAlignment(gravity);
    if (alignment === (this.mirrored ? 'end' : 'start') || alignment === 'fill') return;
    const moved = children.filter(
      (child) => layout.ignoredByGravity === View.NO_ID || child.viewId !== layout.ignoredByGravity,
    );
    const start = Math.min(
      ...moved.map((child) => this.spanOf(child).start - axis.marginBefore(relativeParams(child))),
    );
    const end = Math.max(
      ...moved.map((child) => this.spanOf(child).end + axis.marginAfter(relativeParams(child))),
    );
    const shift =
      align(alignment, axis.paddingBefore(layout), size - axis.paddingAfter(layout), end - start) -
      start;
    for (const span of moved.map((child) => this.spanOf(child))) {
      span.start += shift;
      span.end += shift;
    }
  }
}

export interface RelativeSolution {
  width: number;
  height: number;
  columns: Map<View, Span>;
  rows: Map<View, Span>;
}

/** Widths come first, under a provisional height; then heights, at those widths. */
export function solveRelativeLayout(
  layout: RelativeLayout,
  widthSpec: number,
  heightSpec: number,
): RelativeSolution {
  const across = new AxisSolver(layout, HORIZONTAL, widthSpec, (child, spec) => {
    const params = relativeParams(child);
    const room =
      MeasureSpec.getSize(heightSpec) - paddingOf(VERTICAL, layout) - marginsOf(VERTICAL, params);
    const bounded = params.height === MATCH_PARENT ? exactly(room) : atMost(room);
    child.measure(
      spec,
      params.height >= 0 ? exactly(params.height) : isUnbounded(heightSpec) ? 0 : bounded,
    );
  });
  const width = across.solve();
  const down = new AxisSolver(layout, VERTICAL, heightSpec, (child, spec) => {
    const span = across.spans.get(child);
    child.measure(exactly(span ? span.end - span.start : 0), spec);
  });
  return { width, height: down.solve(), columns: across.spans, rows: down.spans };
}
