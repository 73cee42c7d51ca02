import { api, java, javaInterface, JavaObject } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import {
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
} from '@java/lang/exceptions';
import type { Runnable } from '@java/lang/Runnable';
import { R } from '../R';
import type { View } from '../view/View';
import { beginFragmentTransition } from './fragments/fragment-transitions';
import type { Fragment } from './Fragment';
import type { FragmentManager } from './FragmentManager';

export interface BackStackEntry {
  getId(): number;
  getBreadCrumbShortTitle(): CharSequence | null;
  getBreadCrumbShortTitleRes(): number;
  getBreadCrumbTitleRes(): number;
  getName(): string | null;
  getBreadCrumbTitle(): CharSequence | null;
}

export const BackStackEntry = javaInterface<BackStackEntry>(
  'android.app.FragmentManager$BackStackEntry',
  {
    since: 11,
    methods: {
      getId: '()I',
      getBreadCrumbShortTitle: '()Ljava/lang/CharSequence;',
      getBreadCrumbShortTitleRes: '()I',
      getBreadCrumbTitleRes: '()I',
      getName: ['()Ljava/lang/String;', { since: 14 }],
      getBreadCrumbTitle: '()Ljava/lang/CharSequence;',
    },
  },
);

const OPPOSITES = {
  add: 'remove',
  remove: 'add',
  hide: 'show',
  show: 'hide',
  attach: 'detach',
  detach: 'attach',
} as const;

export type FragmentChange = keyof typeof OPPOSITES;

export interface FragmentStep {
  change: FragmentChange | 'replace';
  fragment: Fragment;
}

@java('android.app.FragmentTransaction', { since: 11, implements: [BackStackEntry] })
export class FragmentTransaction extends JavaObject implements BackStackEntry {
  steps: FragmentStep[] = [];
  /** Animator resources: to enter and to exit, and then the same for going back. */
  animations = [0, 0, 0, 0];
  entryId = -1;
  onBackStack = false;
  private entryName: string | null = null;
  private title: CharSequence | null = null;
  private backStackAllowed = true;
  private committed = false;
  private shortTitle: CharSequence | null = null;
  private readonly titleIds = { long: 0, short: 0 };
  private readonly afterwards: Runnable[] = [];
  /** The primary navigation fragment that is not in force: the new one, and once it has run the old. */
  private otherPrimary: Fragment | null | undefined;
  private readonly sharedNames: string[] = [];

  constructor(private readonly manager: FragmentManager) {
    super();
  }

  @api('(ILandroid/app/Fragment;)Landroid/app/FragmentTransaction;')
  @api('(ILandroid/app/Fragment;Ljava/lang/String;)Landroid/app/FragmentTransaction;')
  add(containerId: number, fragment: Fragment, tag: string | null = null): this {
    return this.place('add', containerId, fragment, tag);
  }

  @api('add(Landroid/app/Fragment;Ljava/lang/String;)Landroid/app/FragmentTransaction;')
  addWithoutContainer(fragment: Fragment, tag: string | null): this {
    return this.place('add', 0, fragment, tag);
  }

  @api('(ILandroid/app/Fragment;)Landroid/app/FragmentTransaction;')
  @api('(ILandroid/app/Fragment;Ljava/lang/String;)Landroid/app/FragmentTransaction;')
  replace(containerId: number, fragment: Fragment, tag: string | null = null): this {
    return this.place('replace', containerId, fragment, tag);
  }

  @api('(Landroid/app/Fragment;)Landroid/app/FragmentTransaction;') remove(
    fragment: Fragment,
  ): this {
    return this.step('remove', fragment);
  }

  @api('(Landroid/app/Fragment;)Landroid/app/FragmentTransaction;') hide(fragment: Fragment): this {
    return this.step('hide', fragment);
  }

  @api('(Landroid/app/Fragment;)Landroid/app/FragmentTransaction;') show(fragment: Fragment): this {
    return this.step('show', fragment);
  }

  @api('(Landroid/app/Fragment;)Landroid/app/FragmentTransaction;', { since: 13 }) detach(
    fragment: Fragment,
  ): this {
    return this.step('detach', fragment);
  }

  @api('(Landroid/app/Fragment;)Landroid/app/FragmentTransaction;', { since: 13 }) attach(
    fragment: Fragment,
  ): this {
    return this.step('attach', fragment);
  }

  @api('(Landroid/view/View;Ljava/lang/String;)Landroid/app/FragmentTransaction;', { since: 21 })
  addSharedElement(element: View, name: string): this {
    const own = element.getTransitionName();
    if (own === null)
      throw new IllegalArgumentException(
        'Unique transitionNames are required for all sharedElements',
      );
    this.sharedNames.push(own, name);
    return this;
  }

  @api('()Z') isEmpty(): boolean {
    return this.steps.length === 0;
  }

  @api('(II)Landroid/app/FragmentTransaction;')
  @api('(IIII)Landroid/app/FragmentTransaction;', { since: 13 })
  setCustomAnimations(enter: number, exit: number, popEnter = 0, popExit = 0): this {
    this.animations = [enter, exit, popEnter, popExit];
    return this;
  }

  /** Each of the standard transitions is a fade here. */
  @api('(I)Landroid/app/FragmentTransaction;') setTransition(transition: number): this {
    const fade = transition > 0 ? R.animator.fade_in : 0;
    return this.animations.some(Boolean) ? this : this.setCustomAnimations(fade, 0, fade, 0);
  }

  @api('(Ljava/lang/String;)Landroid/app/FragmentTransaction;') addToBackStack(
    name: string | null,
  ): this {
    if (!this.backStackAllowed) {
      throw new IllegalStateException(
        'This FragmentTransaction is not allowed to be added to the back stack.',
      );
    }
    this.onBackStack = true;
    this.entryName = name;
    return this;
  }

  @api('()Z') isAddToBackStackAllowed(): boolean {
    return this.backStackAllowed;
  }

  @api('()Landroid/app/FragmentTransaction;') disallowAddToBackStack(): this {
    if (this.onBackStack)
      throw new IllegalStateException('This transaction is already being added to the back stack');
    this.backStackAllowed = false;
    return this;
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/FragmentTransaction;') setBreadCrumbTitle(
    title: CharSequence | null,
  ): this {
    this.title = title;
    return this;
  }

  @api('setBreadCrumbTitle(I)Landroid/app/FragmentTransaction;') setBreadCrumbTitleResource(
    id: number,
  ): this {
    this.titleIds.long = id;
    return this.setBreadCrumbTitle(this.manager.activity.getText(id));
  }

  @api('(I)Landroid/app/FragmentTransaction;')
  @api('(Ljava/lang/CharSequence;)Landroid/app/FragmentTransaction;')
  setBreadCrumbShortTitle(title: CharSequence | number | null): this {
    this.titleIds.short = typeof title === 'number' ? title : 0;
    this.shortTitle = typeof title === 'number' ? this.manager.activity.getText(title) : title;
    return this;
  }

  getBreadCrumbShortTitle(): CharSequence | null {
    return this.shortTitle;
  }

  getBreadCrumbShortTitleRes(): number {
    return this.titleIds.short;
  }

  getBreadCrumbTitleRes(): number {
    return this.titleIds.long;
  }

  @api('(Ljava/lang/Runnable;)Landroid/app/FragmentTransaction;', { since: 26 }) runOnCommit(
    action: Runnable | null,
  ): this {
    if (action === null) throw new IllegalArgumentException('runnable cannot be null');
    this.afterwards.push(action);
    return this.disallowAddToBackStack();
  }

  @api('(Landroid/app/Fragment;)Landroid/app/FragmentTransaction;', { since: 26 })
  setPrimaryNavigationFragment(fragment: Fragment | null): this {
    this.otherPrimary = fragment;
    return this;
  }

  private swapPrimary(): void {
    if (this.otherPrimary !== undefined)
      [this.manager.primary, this.otherPrimary] = [this.otherPrimary, this.manager.primary];
  }

  /** It allows steps to be merged, and does not require it. */
  @api('(Z)Landroid/app/FragmentTransaction;', { since: 26 }) setReorderingAllowed(
    _allowed: boolean,
  ): this {
    return this;
  }

  @api('()I') commit(): number {
    this.manager.checkStateNotSaved();
    return this.commitAllowingStateLoss();
  }

  @api('()I') commitAllowingStateLoss(): number {
    if (this.committed) throw new IllegalStateException('commit already called');
    this.committed = true;
    this.manager.enqueue(this);
    return this.entryId;
  }

  @api('()V', { since: 24 }) commitNow(): void {
    this.manager.checkStateNotSaved();
    this.commitNowAllowingStateLoss();
  }

  @api('()V', { since: 24 }) commitNowAllowingStateLoss(): void {
    this.disallowAddToBackStack().run();
  }

  getId(): number {
    return this.entryId;
  }

  getName(): string | null {
    return this.entryName;
  }

  getBreadCrumbTitle(): CharSequence | null {
    return this.title;
  }

  /** Leaves `steps` as what was done, with each replacement spelled out, so that it can be undone. */
  run(): void {
    this.beginTransitions(false);
    const wanted = this.steps;
    this.steps = [];
    for (const { change, fragment } of wanted) {
      const { containerId } = fragment.record.place;
      const replaced =
        change === 'replace'
          ? this.manager.added.filter(({ record }) => record.place.containerId === containerId)
          : [];
      for (const each of replaced) if (each !== fragment) this.perform('remove', each);
      if (!replaced.includes(fragment))
        this.perform(change === 'replace' ? 'add' : change, fragment);
    }
    this.swapPrimary();
    this.manager.settle();
    for (const action of this.afterwards) action.run();
  }

  undo(): void {
    this.beginTransitions(true);
    this.swapPrimary();
    for (const { change, fragment } of this.steps.toReversed()) {
      fragment.record.place.backStackUses--;
      this.apply(OPPOSITES[change as FragmentChange], fragment, 2);
    }
  }

  private beginTransitions(goesBack: boolean): void {
    const { steps, manager } = this;
    const involved = [...manager.added, ...steps.map(({ fragment }) => fragment)];
    if (!involved.some((fragment) => fragment.ownTransitions)) return;
    for (const id of new Set(steps.map(({ fragment }) => fragment.record.place.containerId))) {
      const isHere = (fragment: Fragment) => fragment.record.place.containerId === id;
      const find = (changes: string[]) =>
        steps.find(({ change, fragment }) => isHere(fragment) && changes.includes(change))
          ?.fragment;
      const comes = find(['add', 'replace', 'show', 'attach']);
      const goes =
        find(['remove', 'hide', 'detach']) ?? (find(['replace']) && manager.added.find(isHere));
      const container = goes?.getView()?.getParent() ?? manager.activity.findViewById(id);
      const [leaving, entering] = goesBack ? [comes, goes] : [goes, comes];
      beginFragmentTransition(container, leaving, entering, goesBack, this.sharedNames);
    }
  }

  private perform(change: FragmentChange, fragment: Fragment): void {
    this.steps.push({ change, fragment });
    if (this.onBackStack) fragment.record.place.backStackUses++;
    this.apply(change, fragment, 0);
  }

  private apply(change: FragmentChange, fragment: Fragment, firstAnimation: number): void {
    const enters = change === 'add' || change === 'show' || change === 'attach';
    fragment.record.animation = this.animations[firstAnimation + (enters ? 0 : 1)];
    this.manager.change(change, fragment);
  }

  private place(
    change: 'add' | 'replace',
    containerId: number,
    fragment: Fragment,
    tag: string | null,
  ): this {
    const { place } = fragment.record;
    fragment.record.manager = this.manager;
    place.tag = tag ?? place.tag;
    if (containerId !== 0) place.id = place.containerId = containerId;
    return this.step(change, fragment);
  }

  private step(change: FragmentStep['change'], fragment: Fragment | null): this {
    if (fragment === null) throw new NullPointerException('The fragment is null');
    this.steps.push({ change, fragment });
    return this;
  }
}
