/** What a text view shows in place of its text. A view asks again after every change. */
import type { Rect } from '@android/graphics/Rect';
import type { View } from '@android/view/View';
import { lengthOf, type CharSequence } from '@java/lang/CharSequence';
import { api, java, javaInterface, JavaObject } from '@vm';
import { plainText } from '../characters';
import { withCharacters } from '../SpannableString';

export interface TransformationMethod {
  getTransformation(source: CharSequence, view: View): CharSequence | null;
  onFocusChanged(
    view: View,
    source: CharSequence,
    focused: boolean,
    direction: number,
    previous: Rect | null,
  ): void;
}
export const TransformationMethod = javaInterface<TransformationMethod>(
  'android.text.method.TransformationMethod',
  {
    methods: {
      getTransformation: '(Ljava/lang/CharSequence;Landroid/view/View;)Ljava/lang/CharSequence;',
      onFocusChanged: '(Landroid/view/View;Ljava/lang/CharSequence;ZILandroid/graphics/Rect;)V',
    },
  },
);

abstract class SteadyTransformation extends JavaObject implements TransformationMethod {
  abstract getTransformation(source: CharSequence, view: View): CharSequence;

  onFocusChanged(): void {}
}

/** As on a device where "Show passwords" is off, a typed character is hidden at once. */
@java('android.text.method.PasswordTransformationMethod', {
  implements: [TransformationMethod],
  newable: true,
})
export class PasswordTransformationMethod extends SteadyTransformation {
  private static shared?: PasswordTransformationMethod;

  @api('()Landroid/text/method/PasswordTransformationMethod;')
  static getInstance(): PasswordTransformationMethod {
    return (PasswordTransformationMethod.shared ??= new PasswordTransformationMethod());
  }

  getTransformation(source: CharSequence): CharSequence {
    return '\u2022'.repeat(lengthOf(source));
  }
}

@java('android.text.method.ReplacementTransformationMethod', {
  implements: [TransformationMethod],
  newable: true,
  abstract: { getOriginal: '()[C', getReplacement: '()[C' },
})
export abstract class ReplacementTransformationMethod extends SteadyTransformation {
  protected abstract getOriginal(): Uint16Array;
  protected abstract getReplacement(): Uint16Array;

  getTransformation(source: CharSequence): CharSequence {
    const characters = plainText(source);
    const replacements = this.getReplacement();
    let shown = characters;
    this.getOriginal().forEach((code, index) => {
      shown = shown.replaceAll(String.fromCharCode(code), () =>
        String.fromCharCode(replacements[index]),
      );
    });
    return shown === characters ? source : withCharacters(source, shown);
  }
}

const LINE_BREAKS = Uint16Array.of(0x0a, 0x0d);
const SPACES = Uint16Array.of(0x20, 0xfeff);

@java('android.text.method.SingleLineTransformationMethod', { newable: true })
export class SingleLineTransformationMethod extends ReplacementTransformationMethod {
  private static shared?: SingleLineTransformationMethod;

  @api('()Landroid/text/method/SingleLineTransformationMethod;')
  static getInstance(): SingleLineTransformationMethod {
    return (SingleLineTransformationMethod.shared ??= new SingleLineTransformationMethod());
  }

  protected getOriginal(): Uint16Array {
    return LINE_BREAKS;
  }
  protected getReplacement(): Uint16Array {
    return SPACES;
  }
}

@java('android.text.method.HideReturnsTransformationMethod', { newable: true })
export class HideReturnsTransformationMethod extends ReplacementTransformationMethod {
  private static shared?: HideReturnsTransformationMethod;

  @api('()Landroid/text/method/HideReturnsTransformationMethod;')
  static getInstance(): HideReturnsTransformationMethod {
    return (HideReturnsTransformationMethod.shared ??= new HideReturnsTransformationMethod());
  }

  protected getOriginal(): Uint16Array {
    return LINE_BREAKS.subarray(1);
  }
  protected getReplacement(): Uint16Array {
    return SPACES.subarray(1);
  }
}

@java('android.text.method.AllCapsTransformationMethod', {
  implements: [TransformationMethod],
  hidden: true,
})
export class AllCapsTransformationMethod extends SteadyTransformation {
  getTransformation(source: CharSequence): CharSequence {
    return withCharacters(source, plainText(source).toUpperCase());
  }
}
