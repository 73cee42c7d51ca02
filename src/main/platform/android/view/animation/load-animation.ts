import { RuntimeException } from '@java/lang/exceptions';
import type { XmlElement } from '@apk/resources/binary-xml';
import { AlphaAnimation } from './AlphaAnimation';
import type { Animation } from './Animation';
import { AnimationDocument, type Themed } from './AnimationDocument';
import { AnimationSet } from './AnimationSet';
import { RotateAnimation } from './RotateAnimation';
import { ScaleAnimation } from './ScaleAnimation';
import { TranslateAnimation } from './TranslateAnimation';

const BY_TAG = new Map(
  Object.entries({
    set: AnimationSet,
    alpha: AlphaAnimation,
    scale: ScaleAnimation,
    rotate: RotateAnimation,
    translate: TranslateAnimation,
  }),
);

function inflate(document: AnimationDocument, element: XmlElement): Animation {
  const Kind = BY_TAG.get(element.name);
  if (!Kind) throw new RuntimeException(`Unknown animation name: ${element.name}`);
  const animation = new Kind().initFromXml(document.context, document.at(element));
  if (animation instanceof AnimationSet)
    for (const child of element.children) animation.addAnimation(inflate(document, child));
  return animation;
}

export function loadAnimation(context: Themed, id: number): Animation {
  const document = new AnimationDocument(context, id);
  return inflate(document, document.root);
}
