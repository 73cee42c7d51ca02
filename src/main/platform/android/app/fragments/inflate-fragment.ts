import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import type { Context } from '../../content/Context';
import { styledAttributes } from '../../content/res/StyledAttributes';
import type { AttributeSet } from '../../util/AttributeSet';
import type { View } from '../../view/View';
import { Fragment } from '../Fragment';
import type { FragmentManager } from '../FragmentManager';
import { createView, moveFragment } from './fragment-lifecycle';
import { FragmentStage } from './FragmentRecord';

/** Gives the view that stands for a layout's `<fragment>` element. */
export function inflateFragment(
  manager: FragmentManager,
  parent: View | null,
  context: Context,
  attrs: AttributeSet,
): View {
  const styled = styledAttributes(context, attrs);
  const className = attrs.getAttributeValue(null, 'class') ?? styled.string('name') ?? '';
  const ownId = styled.resourceId('id', 0);
  const tag = styled.string('tag');
  const containerId = Math.max(0, parent?.getId() ?? 0);
  const restored =
    ownId !== 0
      ? manager.findFragmentById(ownId)
      : tag !== null
        ? manager.findFragmentByTag(tag)
        : manager.findFragmentById(containerId);
  if (restored?.record.inLayout) {
    throw new IllegalArgumentException(
      `Duplicate id 0x${ownId.toString(16)} or tag ${tag} with another fragment for ${className}`,
    );
  }
  const fragment = restored ?? Fragment.instantiate(context, className);
  const { record } = fragment;
  if (!restored)
    Object.assign(record.place, { id: ownId || containerId, containerId, tag, fromLayout: true });
  record.manager = manager;
  record.inLayout = true;
  fragment.onInflate(manager.activity, attrs, record.savedState);
  if (!record.added) manager.change('add', fragment);
  moveFragment(fragment, manager, () => Math.max(record.stage, FragmentStage.CREATED));
  const view = createView(fragment, null);
  if (!view) throw new IllegalStateException(`Fragment ${className} did not create a view.`);
  if (ownId !== 0) view.setId(ownId);
  if (view.getTag() === null) view.setTag(tag);
  if (manager.stage > FragmentStage.CREATED) manager.settle();
  return view;
}
