import { registerSystemService } from '@android/content/system-services';
import { api, java, javaInterface, JavaObject } from '@vm';

export const TextClassifier = javaInterface<object>('android.view.textclassifier.TextClassifier', {
  since: 26,
  methods: {},
});

/** The classifier that finds nothing, which is all that a device without the service has. */
@java('android.view.textclassifier.NoOpTextClassifier', {
  hidden: true,
  implements: [TextClassifier],
})
export class NoOpTextClassifier extends JavaObject {}

const noOp = new NoOpTextClassifier();

@java('android.view.textclassifier.TextClassificationManager', { since: 26 })
export class TextClassificationManager extends JavaObject {
  private classifier: object | null = null;

  @api('()Landroid/view/textclassifier/TextClassifier;') getTextClassifier(): object {
    return this.classifier ?? noOp;
  }

  @api('(Landroid/view/textclassifier/TextClassifier;)V') setTextClassifier(
    classifier: object | null,
  ): void {
    this.classifier = classifier;
  }
}

registerSystemService('textclassification', {
  className: 'android.view.textclassifier.TextClassificationManager',
  since: 26,
  create: () => new TextClassificationManager(),
});
