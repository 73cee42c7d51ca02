/** The interfaces through which a span changes whole lines. */
import type { Canvas } from '@android/graphics/Canvas';
import type { FontMetricsInt, Paint } from '@android/graphics/Paint';
import type { CharSequence } from '@java/lang/CharSequence';
import { javaInterface } from '@vm';
import type { Alignment } from '../Alignment';
import type { Layout } from '../Layout';

export interface ParagraphStyle {}
export const ParagraphStyle = javaInterface<ParagraphStyle>('android.text.style.ParagraphStyle');

export interface WrapTogetherSpan {}
export const WrapTogetherSpan = javaInterface<WrapTogetherSpan>(
  'android.text.style.WrapTogetherSpan',
  { extends: [ParagraphStyle] },
);

export interface AlignmentSpan {
  getAlignment(): Alignment;
}
export const AlignmentSpan = javaInterface<AlignmentSpan>('android.text.style.AlignmentSpan', {
  extends: [ParagraphStyle],
  methods: { getAlignment: '()Landroid/text/Layout$Alignment;' },
});

export interface TabStopSpan {
  getTabStop(): number;
}
export const TabStopSpan = javaInterface<TabStopSpan>('android.text.style.TabStopSpan', {
  extends: [ParagraphStyle],
  methods: { getTabStop: '()I' },
});

export interface LeadingMarginSpan {
  getLeadingMargin(first: boolean): number;
  drawLeadingMargin(
    canvas: Canvas,
    paint: Paint,
    x: number,
    direction: number,
    top: number,
    baseline: number,
    bottom: number,
    text: CharSequence,
    start: number,
    end: number,
    first: boolean,
    layout: Layout,
  ): void;
}
export const LeadingMarginSpan = javaInterface<LeadingMarginSpan>(
  'android.text.style.LeadingMarginSpan',
  {
    extends: [ParagraphStyle],
    methods: {
      getLeadingMargin: '(Z)I',
      drawLeadingMargin:
        '(Landroid/graphics/Canvas;Landroid/graphics/Paint;IIIIILjava/lang/CharSequence;IIZLandroid/text/Layout;)V',
    },
  },
);

export interface LeadingMarginSpan2 extends LeadingMarginSpan {
  getLeadingMarginLineCount(): number;
}
export const LeadingMarginSpan2 = javaInterface<LeadingMarginSpan2>(
  'android.text.style.LeadingMarginSpan$LeadingMarginSpan2',
  {
    since: 8,
    extends: [LeadingMarginSpan, WrapTogetherSpan],
    methods: { getLeadingMarginLineCount: '()I' },
  },
);

export interface LineHeightSpan {
  chooseHeight(
    text: CharSequence,
    start: number,
    end: number,
    spanTop: number,
    lineTop: number,
    metrics: FontMetricsInt,
  ): void;
}
export const LineHeightSpan = javaInterface<LineHeightSpan>('android.text.style.LineHeightSpan', {
  extends: [ParagraphStyle, WrapTogetherSpan],
  methods: {
    chooseHeight: '(Ljava/lang/CharSequence;IIIILandroid/graphics/Paint$FontMetricsInt;)V',
  },
});

export interface LineBackgroundSpan {
  drawBackground(
    canvas: Canvas,
    paint: Paint,
    left: number,
    right: number,
    top: number,
    baseline: number,
    bottom: number,
    text: CharSequence,
    start: number,
    end: number,
    line: number,
  ): void;
}
export const LineBackgroundSpan = javaInterface<LineBackgroundSpan>(
  'android.text.style.LineBackgroundSpan',
  {
    extends: [ParagraphStyle],
    methods: {
      drawBackground:
        '(Landroid/graphics/Canvas;Landroid/graphics/Paint;IIIIILjava/lang/CharSequence;III)V',
    },
  },
);
