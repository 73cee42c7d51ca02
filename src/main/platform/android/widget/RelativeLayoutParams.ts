import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import { MarginLayoutParams, type LayoutParams } from '@android/view/LayoutParams';
import { ArrayIndexOutOfBoundsException } from '@java/lang/exceptions';
import { api, field, java } from '@vm';

/** The attribute of each rule, without its `layout_`, at the index of the rule's constant. */
const RULES = [
  'toLeftOf',
  'toRightOf',
  'above',
  'below',
  'alignBaseline',
  'alignLeft',
  'alignTop',
  'alignRight',
  'alignBottom',
  'alignParentLeft',
  'alignParentTop',
  'alignParentRight',
  'alignParentBottom',
  'centerInParent',
  'centerHorizontal',
  'centerVertical',
  'toStartOf',
  'toEndOf',
  'alignStart',
  'alignEnd',
  'alignParentStart',
  'alignParentEnd',
] as const;

export type RuleName = (typeof RULES)[number];

const TRUE = -1;

/** Each pair of sided rules, with the start and end rules that replace them. */
const RELATIVE_FORMS: [RuleName, RuleName, RuleName, RuleName][] = [
  ['toLeftOf', 'toRightOf', 'toStartOf', 'toEndOf'],
  ['alignLeft', 'alignRight', 'alignStart', 'alignEnd'],
  ['alignParentLeft', 'alignParentRight', 'alignParentStart', 'alignParentEnd'],
];

const VERBS = Object.fromEntries(RULES.map((name, verb) => [name, verb])) as Record<
  RuleName,
  number
>;

@java('android.widget.RelativeLayout$LayoutParams')
export class RelativeLayoutParams extends MarginLayoutParams {
  @field('Z') alignWithParent = false;
  private readonly rules = new Int32Array(RULES.length);

  @api('<init>(II)V') initRelativeLayoutParams(width: number, height: number): this {
    return this.initLayoutParams(width, height);
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initRelativeLayoutParamsFromXml(context: Context, attrs: AttributeSet | null): this {
    const styled = styledAttributes(context, attrs);
    RULES.forEach((rule, verb) => {
      const name = `layout_${rule}`;
      if (styled.has(name))
        this.rules[verb] = /Parent|center/.test(rule)
          ? styled.boolean(name, false)
            ? TRUE
            : 0
          : styled.resourceId(name, 0);
    });
    this.alignWithParent = styled.boolean('layout_alignWithParentIfMissing', false);
    return this.readMargins(styled);
  }

  @api('<init>(Landroid/view/ViewGroup$LayoutParams;)V')
  @api('<init>(Landroid/view/ViewGroup$MarginLayoutParams;)V')
  @api('<init>(Landroid/widget/RelativeLayout$LayoutParams;)V', { since: 19 })
  initRelativeLayoutParamsFrom(source: LayoutParams): this {
    if (source instanceof RelativeLayoutParams) {
      this.rules.set(source.rules);
      this.alignWithParent = source.alignWithParent;
    }
    return this.initMarginLayoutParamsFrom(source);
  }

  @api('(I)V') @api('(II)V') addRule(verb: number, subject = TRUE): void {
    if (!(verb in RULES))
      throw new ArrayIndexOutOfBoundsException(`length=${RULES.length}; index=${verb}`);
    this.rules[verb] = subject;
  }

  @api('(I)V', { since: 17 }) removeRule(verb: number): void {
    this.addRule(verb, 0);
  }

  @api('(I)I', { since: 23 }) getRule(verb: number): number {
    return this.rules[verb];
  }

  @api('()[I') getRules(): Int32Array {
    return this.rules;
  }

  /** A rule's subject, with start and end turned into left and right; 0 where it is not set. */
  subjectOf(name: RuleName, mirrored: boolean): number {
    for (const [left, right, start, end] of RELATIVE_FORMS) {
      if (
        (name !== left && name !== right) ||
        !(this.rules[VERBS[start]] || this.rules[VERBS[end]])
      )
        continue;
      return this.rules[VERBS[(name === left) === mirrored ? end : start]];
    }
    return this.rules[VERBS[name]];
  }
}
