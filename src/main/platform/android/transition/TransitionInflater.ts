import type { Context } from '@android/content/Context';
import { AnimationDocument } from '@android/view/animation/AnimationDocument';
import { InflateException } from '@android/view/InflateException';
import type { ViewGroup } from '@android/view/ViewGroup';
import type { XmlElement } from '@apk/resources/binary-xml';
import type { Class } from '@java/lang/Class';
import { RuntimeException } from '@java/lang/exceptions';
import { api, instantiate, java, JavaObject, loadClass } from '@vm';
import { Explode, Fade, Slide } from './appearances';
import { AutoTransition } from './AutoTransition';
import {
  ChangeBounds,
  ChangeClipBounds,
  ChangeImageTransform,
  ChangeScroll,
  ChangeTransform,
} from './changes';
import { ArcMotion, PathMotion, PatternPathMotion } from './path-motions';
import { Scene } from './Scene';
import { Transition } from './Transition';
import { TransitionManager } from './TransitionManager';
import { TransitionSet } from './TransitionSet';

const XML_CONSTRUCTOR = '(Landroid/content/Context;Landroid/util/AttributeSet;)V';

const BY_TAG = new Map<string, new () => Transition>(
  Object.entries({
    fade: Fade,
    slide: Slide,
    explode: Explode,
    changeBounds: ChangeBounds,
    changeClipBounds: ChangeClipBounds,
    changeImageTransform: ChangeImageTransform,
    changeScroll: ChangeScroll,
    changeTransform: ChangeTransform,
    autoTransition: AutoTransition,
    transitionSet: TransitionSet,
  }),
);

@java('android.transition.TransitionInflater', { since: 19 })
export class TransitionInflater extends JavaObject {
  constructor(private readonly context: Context) {
    super();
  }

  @api('(Landroid/content/Context;)Landroid/transition/TransitionInflater;') static from(
    context: Context,
  ): TransitionInflater {
    return new TransitionInflater(context);
  }

  @api('(I)Landroid/transition/Transition;') inflateTransition(id: number): Transition {
    const document = new AnimationDocument(this.context, id);
    const made = this.inflate(document, document.root);
    if (made instanceof Transition) return made;
    throw new RuntimeException('Invalid use of a path motion outside a transition');
  }

  @api('(ILandroid/view/ViewGroup;)Landroid/transition/TransitionManager;')
  inflateTransitionManager(id: number, root: ViewGroup): TransitionManager {
    const document = new AnimationDocument(this.context, id);
    const manager = new TransitionManager();
    for (const element of document.root.children) {
      const styled = document.attributesOf(element);
      const [from, to] = ['fromScene', 'toScene'].map((name) =>
        styled.has(name)
          ? Scene.getSceneForLayout(root, styled.resourceId(name), this.context)
          : null,
      );
      const transition = styled.resourceId('transition');
      if (transition === 0) continue;
      if (!to) throw new RuntimeException(`No toScene for transition ID ${transition}`);
      manager.setTransitionBetween(from, to, this.inflateTransition(transition));
    }
    return manager;
  }

  private inflate(document: AnimationDocument, element: XmlElement): Transition | PathMotion {
    const made = this.create(document, element);
    if (made instanceof PathMotion) return made;
    for (const child of element.children) {
      if (child.name === 'targets') {
        for (const target of child.children) this.aim(made, document, target);
        continue;
      }
      const part = this.inflate(document, child);
      if (part instanceof PathMotion) made.setPathMotion(part);
      else if (made instanceof TransitionSet) made.addTransition(part);
      else throw new InflateException('Could not add transition to another transition.');
    }
    return made;
  }

  private create(document: AnimationDocument, element: XmlElement): Transition | PathMotion {
    const { context } = this;
    const { name } = element;
    const attrs = document.at(element);
    const Kind = BY_TAG.get(name);
    if (Kind) return new Kind().initFromXml(context, attrs);
    if (name === 'arcMotion') return new ArcMotion().initArcFromXml(context, attrs);
    if (name === 'patternPathMotion')
      return new PatternPathMotion().initPatternFromXml(context, attrs);
    if (name !== 'transition' && name !== 'pathMotion')
      throw new RuntimeException(`Unknown scene name: ${name}`);
    const className = attrs.getAttributeValue(null, 'class');
    if (className === null) throw new InflateException(`${name} tag must have a 'class' attribute`);
    const made = instantiate(loadClass(className), XML_CONSTRUCTOR, context, attrs);
    if (made instanceof Transition || made instanceof PathMotion) return made;
    throw new InflateException(`Could not instantiate ${name} class ${className}`);
  }

  private aim(transition: Transition, document: AnimationDocument, element: XmlElement): void {
    const styled = document.attributesOf(element);
    const read = (prefix: string) => {
      const className = styled.string(`${prefix}Class`);
      return (
        styled.resourceId(`${prefix}Id`) ||
        styled.string(`${prefix}Name`) ||
        (className ? (loadClass(className).mirror as Class) : null)
      );
    };
    transition.addTarget(read('target')).excludeTarget(read('exclude'), true);
  }
}
