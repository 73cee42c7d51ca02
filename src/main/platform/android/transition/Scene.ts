import type { Context } from '@android/content/Context';
import { LayoutInflater } from '@android/view/LayoutInflater';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import type { Runnable } from '@java/lang/Runnable';
import { api, java, JavaObject } from '@vm';

const current = new WeakMap<ViewGroup, Scene>();
const byLayout = new WeakMap<ViewGroup, Map<number, Scene>>();

@java('android.transition.Scene', { since: 19 })
export class Scene extends JavaObject {
  declare private root: ViewGroup;
  private fill: (() => void) | null = null;
  private enterAction: Runnable | null = null;
  private exitAction: Runnable | null = null;

  @api('<init>(Landroid/view/ViewGroup;)V')
  @api('<init>(Landroid/view/ViewGroup;Landroid/view/View;)V', { since: 21 })
  @api('<init>(Landroid/view/ViewGroup;Landroid/view/ViewGroup;)V')
  initScene(root: ViewGroup, content: View | null = null): this {
    this.root = root;
    this.fill = content && (() => root.addView(content));
    return this;
  }

  @api('(Landroid/view/ViewGroup;ILandroid/content/Context;)Landroid/transition/Scene;')
  static getSceneForLayout(root: ViewGroup, layout: number, context: Context): Scene {
    const scenes = byLayout.get(root) ?? new Map<number, Scene>();
    const scene = scenes.get(layout) ?? new Scene().initScene(root);
    scene.fill ??= () => LayoutInflater.from(context).inflate(layout, root);
    byLayout.set(root, scenes.set(layout, scene));
    return scene;
  }

  @api('(Landroid/view/ViewGroup;)Landroid/transition/Scene;', { since: 29 })
  static getCurrentScene(root: ViewGroup): Scene | null {
    return current.get(root) ?? null;
  }

  /** For a change that is no scene. */
  static leave(root: ViewGroup): void {
    current.get(root)?.exit();
    current.delete(root);
  }

  @api('()Landroid/view/ViewGroup;') getSceneRoot(): ViewGroup {
    return this.root;
  }

  @api('(Ljava/lang/Runnable;)V') setEnterAction(action: Runnable | null): void {
    this.enterAction = action;
  }

  @api('(Ljava/lang/Runnable;)V') setExitAction(action: Runnable | null): void {
    this.exitAction = action;
  }

  @api('()V') enter(): void {
    if (this.fill) this.root.removeAllViews();
    this.fill?.();
    this.enterAction?.run();
    current.set(this.root, this);
  }

  @api('()V') exit(): void {
    if (current.get(this.root) === this) this.exitAction?.run();
  }
}
