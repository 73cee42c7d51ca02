import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import { morphHolder } from '@android/graphics/drawable/vector/morph-holder';
import { parsePathData, pathOfSteps } from '@android/graphics/drawable/vector/path-data';
import { R } from '@android/R';
import { TypedValue } from '@android/util/TypedValue';
import { AnimationDocument, type Themed } from '@android/view/animation/AnimationDocument';
import { interpolatorFrom } from '@android/view/animation/interpolators';
import type { XmlElement } from '@apk/resources/binary-xml';
import { RuntimeException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';
import type { Animator } from './Animator';
import { AnimatorSet } from './AnimatorSet';
import { ArgbEvaluator } from './evaluators';
import { Keyframe } from './Keyframe';
import { holdersAlong, ObjectAnimator } from './ObjectAnimator';
import { PropertyValuesHolder } from './PropertyValuesHolder';
import { StateListAnimator } from './StateListAnimator';
import { ValueAnimator } from './ValueAnimator';

/** The values of `android:valueType`. */
enum ValueType {
  Float,
  Int,
  Path,
  Color,
}

/** One value that an element may give: the element's attributes, and the one that holds it. */
type Slot = [styled: StyledAttributes, name: string];

function isColor([styled, name]: Slot): boolean {
  const type = styled.value(name)?.type ?? 0;
  return type >= TypedValue.TYPE_FIRST_COLOR_INT && type <= TypedValue.TYPE_LAST_COLOR_INT;
}

function keyframeOf([styled, name]: Slot, type: ValueType, fraction: number): Keyframe {
  const kind = type === ValueType.Float ? 'float' : 'int';
  const value = styled.value(name);
  if (!value) return new Keyframe(kind, fraction);
  if (type === ValueType.Color) return new Keyframe(kind, fraction, styled.color(name, 0));
  const plain = () => (kind === 'float' ? styled.float(name, 0) : styled.int(name, 0));
  const number = value.type === TypedValue.TYPE_DIMENSION ? styled.dimension(name, 0) : plain();
  return new Keyframe(kind, fraction, kind === 'int' ? Math.trunc(number) : number);
}

/** Spreads keyframes that name no fraction evenly between those that do. */
function placeKeyframes(keyframes: Keyframe[]): void {
  const [first, last] = [keyframes[0], keyframes[keyframes.length - 1]];
  if (last.fraction < 0) last.fraction = 1;
  if (first.fraction < 0) first.fraction = 0;
  if (first.fraction > 0) keyframes.unshift(new Keyframe(first.kind, 0));
  if (last.fraction < 1) keyframes.push(new Keyframe(last.kind, 1));
  for (const [at, keyframe] of keyframes.entries()) {
    if (keyframe.fraction >= 0) continue;
    const steps = keyframes.slice(at).findIndex((later) => later.fraction >= 0) + 1;
    const before = keyframes[at - 1].fraction;
    keyframe.fraction = before + (keyframes[at + steps - 1].fraction - before) / steps;
  }
}

/** `frames` are the attributes of the element's `keyframe` children. */
function holderOf(
  document: AnimationDocument,
  styled: StyledAttributes,
  frames: StyledAttributes[],
): PropertyValuesHolder | null {
  const slots = frames.map((frame): Slot => [frame, 'value']);
  if (frames.length === 0)
    slots.push(
      ...['valueFrom', 'valueTo']
        .filter((name) => styled.has(name))
        .map((name): Slot => [styled, name]),
    );
  if (slots.length === 0) return null;
  const declared: ValueType = styled.int('valueType', ValueType.Float);
  if (declared === ValueType.Path) return morphHolder(styled);
  const type = slots.some(isColor) ? ValueType.Color : declared;
  const keyframes = slots.map((slot) => {
    const keyframe = keyframeOf(slot, type, frames.length > 0 ? slot[0].float('fraction', -1) : -1);
    if (frames.length > 0) keyframe.interpolator = interpolatorFrom(document.context, slot[0]);
    return keyframe;
  });
  placeKeyframes(keyframes);
  const holder = PropertyValuesHolder.ofKeyframe(styled.string('propertyName') ?? '', keyframes);
  if (type === ValueType.Color) holder.setEvaluator(new ArgbEvaluator());
  return holder;
}

function configure(
  animator: ValueAnimator,
  document: AnimationDocument,
  element: XmlElement,
): ValueAnimator {
  const styled = document.attributesOf(element);
  animator.setDuration(BigInt(styled.int('duration', 300)));
  animator.setStartDelay(BigInt(styled.int('startOffset', 0)));
  animator.setRepeatCount(styled.int('repeatCount', 0));
  animator.setRepeatMode(styled.int('repeatMode', ValueAnimator.RESTART));
  animator.setInterpolator(
    interpolatorFrom(document.context, styled) ?? animator.getInterpolator(),
  );
  const [name, pathData] = [styled.string('propertyName'), styled.string('pathData')];
  if (name !== null && animator instanceof ObjectAnimator) animator.setPropertyName(name);
  if (pathData !== null) {
    const kind = styled.int('valueType', ValueType.Float) === ValueType.Int ? 'int' : 'float';
    animator.setValues(
      holdersAlong(
        pathOfSteps(parsePathData(pathData)),
        kind,
        styled.string('propertyXName'),
        styled.string('propertyYName'),
      ),
    );
    return animator;
  }
  const nested = element.children.map((child) =>
    holderOf(
      document,
      document.attributesOf(child),
      child.children.map((frame) => document.attributesOf(frame)),
    ),
  );
  animator.setValues(
    (nested.length > 0 ? nested : [holderOf(document, styled, [])]).filter(
      (holder) => holder !== null,
    ),
  );
  return animator;
}

function inflate(document: AnimationDocument, element: XmlElement): Animator {
  if (element.name === 'animator') return configure(new ValueAnimator(), document, element);
  if (element.name === 'objectAnimator') return configure(new ObjectAnimator(), document, element);
  if (element.name !== 'set') throw new RuntimeException(`Unknown animator name: ${element.name}`);
  const inTurn = document.attributesOf(element).int('ordering', 0) === 1;
  const children = element.children.map((child) => inflate(document, child));
  const set = new AnimatorSet();
  if (inTurn) set.playSequentially(children);
  else set.playTogether(children);
  return set;
}

/** Android takes an `item` at any depth, and Material wraps its selectors in a `set`. */
function itemsOf(element: XmlElement): XmlElement[] {
  return element.name === 'item' ? [element] : element.children.flatMap(itemsOf);
}

@java('android.animation.AnimatorInflater', { since: 11, newable: true })
export class AnimatorInflater extends JavaObject {
  @api('(Landroid/content/Context;I)Landroid/animation/Animator;') static loadAnimator(
    context: Themed,
    id: number,
  ): Animator {
    const document = new AnimationDocument(context, id);
    return inflate(document, document.root);
  }

  @api('(Landroid/content/Context;I)Landroid/animation/StateListAnimator;', { since: 21 })
  static loadStateListAnimator(context: Themed, id: number): StateListAnimator {
    const document = new AnimationDocument(context, id);
    const list = new StateListAnimator();
    for (const item of itemsOf(document.root)) {
      const attributes = document.at(item);
      const states: number[] = [];
      for (let index = 0; index < attributes.getAttributeCount(); index++) {
        const attribute = attributes.getAttributeNameResource(index);
        if (attribute !== R.attr.animation)
          states.push(attributes.getAttributeBooleanValueAt(index, false) ? attribute : -attribute);
      }
      const named = document.attributesOf(item).resourceId('animation');
      list.addState(
        Int32Array.from(states),
        named ? AnimatorInflater.loadAnimator(context, named) : inflate(document, item.children[0]),
      );
    }
    return list;
  }
}
