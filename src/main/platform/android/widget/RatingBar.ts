import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { api, java, javaInterface } from '@vm';
import { AbsSeekBar } from './AbsSeekBar';

export interface OnRatingBarChangeListener {
  onRatingChanged(bar: RatingBar, rating: number, fromUser: boolean): void;
}
export const OnRatingBarChangeListener = javaInterface<OnRatingBarChangeListener>(
  'android.widget.RatingBar$OnRatingBarChangeListener',
  {
    methods: { onRatingChanged: '(Landroid/widget/RatingBar;FZ)V' },
  },
);

@java('android.widget.RatingBar')
export class RatingBar extends AbsSeekBar {
  /** A touch anywhere on a step lights that step. */
  protected override touchBias = 0.5;
  private stars = 5;
  private progressBeforeDrag = 0;
  private changeListener: OnRatingBarChangeListener | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initRatingBar(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.ratingBarStyle,
    defStyleRes = 0,
  ): this {
    this.initAbsSeekBar(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.setNumStars(styled.int('numStars', this.stars));
    this.setIsIndicator(styled.boolean('isIndicator', false));
    this.setStepSize(styled.float('stepSize', 0.5));
    if (styled.has('rating')) this.setRating(styled.float('rating', 0));
    return this;
  }

  @api('()Landroid/widget/RatingBar$OnRatingBarChangeListener;')
  getOnRatingBarChangeListener(): OnRatingBarChangeListener | null {
    return this.changeListener;
  }

  @api('(Landroid/widget/RatingBar$OnRatingBarChangeListener;)V') setOnRatingBarChangeListener(
    listener: OnRatingBarChangeListener | null,
  ): void {
    this.changeListener = listener;
  }

  @api('()Z') isIndicator(): boolean {
    return !this.seekable;
  }

  @api('(Z)V') setIsIndicator(indicator: boolean): void {
    this.seekable = !indicator;
    this.setFocusable(!indicator);
  }

  @api('()I') getNumStars(): number {
    return this.stars;
  }

  @api('(I)V') setNumStars(stars: number): void {
    if (stars <= 0) return;
    this.stars = stars;
    this.requestLayout();
  }

  @api('()F') getRating(): number {
    return Math.fround(this.getProgress() / this.stepsPerStar());
  }

  @api('(F)V') setRating(rating: number): void {
    this.setProgress(Math.round(rating * this.stepsPerStar()));
  }

  @api('()F') getStepSize(): number {
    return 1 / this.stepsPerStar();
  }

  @api('(F)V') setStepSize(size: number): void {
    if (size <= 0) return;
    const steps = Math.fround(this.stars / size);
    const progress = Math.trunc(this.shareOf() * steps);
    this.setMax(Math.trunc(steps));
    this.setProgress(progress);
  }

  override setMax(max: number): void {
    if (max > 0) super.setMax(max);
  }

  protected override wantedSize(): { width: number; height: number } {
    const { width, height } = super.wantedSize();
    return { width: this.tileWidth * this.stars || width, height };
  }

  /** A drag is reported once, when it ends. */
  protected override progressMoved(_progress: number, fromUser: boolean): void {
    if (!fromUser || !this.isDragging())
      this.changeListener?.onRatingChanged(this, this.getRating(), fromUser);
  }

  protected override draggingChanged(dragging: boolean): void {
    if (dragging) this.progressBeforeDrag = this.getProgress();
    else if (this.getProgress() !== this.progressBeforeDrag)
      this.progressMoved(this.getProgress(), true);
  }

  private stepsPerStar(): number {
    return this.getMax() / this.stars;
  }
}
