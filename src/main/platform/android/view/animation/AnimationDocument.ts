import { styledAttributes, type StyledAttributes } from '@android/content/res/StyledAttributes';
import type { Theme } from '@android/content/res/Theme';
import type { CompiledXmlParser } from '@android/content/res/XmlResourceParser';
import type { XmlElement } from '@apk/resources/binary-xml';

/** A context, or whatever else has a theme. */
export interface Themed {
  getTheme(): Theme;
}

/** An XML resource of animations or interpolators. Its elements must be visited in order. */
export class AnimationDocument {
  readonly root: XmlElement;
  private readonly parser: CompiledXmlParser;

  constructor(
    readonly context: Themed,
    id: number,
  ) {
    this.parser = context.getTheme().resources.getAnimation(id);
    this.root = this.parser.seekElement();
  }

  at(element: XmlElement): CompiledXmlParser {
    return this.parser.seekTo(element);
  }
  attributesOf(element: XmlElement): StyledAttributes {
    return styledAttributes(this.context, this.at(element));
  }
}
