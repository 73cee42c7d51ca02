import { Fragment } from '@android/app/Fragment';
import { FragmentBreadCrumbs } from '@android/app/FragmentBreadCrumbs';
import { ListActivity } from '@android/app/ListActivity';
import { Intent } from '@android/content/Intent';
import type { Bundle } from '@android/os/Bundle';
import type { PreferenceHeader } from '@android/preference/Header';
import type { Preference } from '@android/preference/Preference';
import type {
  OnPreferenceStartFragmentCallback,
  PreferenceFragment,
} from '@android/preference/PreferenceFragment';
import type { OnClickListener } from '@android/view/listeners';
import { systemId } from '@android/view/window/furniture';
import type { CharSequence } from '@java/lang/CharSequence';
import {
  IllegalArgumentException,
  IllegalStateException,
  RuntimeException,
} from '@java/lang/exceptions';
import { listOf } from '@java/util/ArrayList';
import { fragmentsMustBeVouchedFor } from '@rules/widgets';
import { api, classOf, javaPart } from '@vm';

const BACK_STACK_NAME = ':android:prefs';
const POP_INCLUSIVE = 1;
const TWO_PANES_FROM_DIPS = 720;

export const PaneExtra = {
  FRAGMENT: ':android:show_fragment',
  ARGUMENTS: ':android:show_fragment_args',
  TITLE: ':android:show_fragment_title',
  SHORT_TITLE: ':android:show_fragment_short_title',
  NO_HEADERS: ':android:no_headers',
};

/** The part of `PreferenceActivity` that shows fragments: beside its headers, or in a new activity. */
@javaPart('android.preference.PreferenceActivity')
export abstract class PreferencePanes
  extends ListActivity
  implements OnPreferenceStartFragmentCallback
{
  protected readonly headers = listOf<PreferenceHeader>([]);
  protected shownHeader: PreferenceHeader | null = null;
  protected singlePane = true;
  private crumbs: FragmentBreadCrumbs | null = null;

  @api('()Z', { since: 11 }) hasHeaders(): boolean {
    return !this.headers.isEmpty() && !this.onIsHidingHeaders();
  }

  @api('()Z', { since: 11 }) isMultiPane(): boolean {
    return !this.singlePane;
  }

  @api('()Z', { since: 11 }) onIsMultiPane(): boolean {
    return this.getResources().getConfiguration().smallestScreenWidthDp >= TWO_PANES_FROM_DIPS;
  }

  @api('()Z', { since: 11 }) onIsHidingHeaders(): boolean {
    return this.getIntent()?.getBooleanExtra(PaneExtra.NO_HEADERS, false) ?? false;
  }

  @api('(Ljava/lang/String;)Z', { since: 19 }) isValidFragment(name: string): boolean {
    if (!fragmentsMustBeVouchedFor()) return true;
    throw new RuntimeException(
      `Subclasses of PreferenceActivity must override isValidFragment(String) to verify that the Fragment class is valid! ${classOf(this).name} has not checked if fragment ${name} is valid.`,
    );
  }

  @api('(Landroid/preference/PreferenceActivity$Header;I)V', { since: 11 }) onHeaderClick(
    header: PreferenceHeader,
    _position: number,
  ): void {
    if (header.fragment === null) {
      if (header.intent) this.startActivity(header.intent);
    } else if (this.singlePane) {
      const title = header.breadCrumbTitleRes || header.titleRes;
      this.startWithFragment(
        header.fragment,
        header.fragmentArguments,
        null,
        0,
        title,
        header.breadCrumbShortTitleRes,
      );
    } else this.switchToHeader(header);
  }

  @api('(Ljava/lang/String;Landroid/os/Bundle;II)Landroid/content/Intent;', { since: 14 })
  onBuildStartFragmentIntent(
    name: string,
    args: Bundle | null,
    title: number,
    shortTitle: number,
  ): Intent {
    return new Intent('android.intent.action.MAIN')
      .setClassName(this, classOf(this).name)
      .putExtra(PaneExtra.FRAGMENT, name)
      .putExtra(PaneExtra.ARGUMENTS, args)
      .putIntExtra(PaneExtra.TITLE, title)
      .putIntExtra(PaneExtra.SHORT_TITLE, shortTitle)
      .putBooleanExtra(PaneExtra.NO_HEADERS, true);
  }

  @api('(Ljava/lang/String;Landroid/os/Bundle;Landroid/app/Fragment;I)V', { since: 11 })
  @api('(Ljava/lang/String;Landroid/os/Bundle;Landroid/app/Fragment;III)V', { since: 14 })
  startWithFragment(
    name: string,
    args: Bundle | null,
    resultTo: Fragment | null,
    requestCode: number,
    title = 0,
    shortTitle = 0,
  ): void {
    const intent = this.onBuildStartFragmentIntent(name, args, title, shortTitle);
    if (resultTo) resultTo.startActivityForResult(intent, requestCode);
    else this.startActivity(intent);
  }

  @api('(Ljava/lang/CharSequence;Ljava/lang/CharSequence;)V', { since: 11 }) showBreadCrumbs(
    title: CharSequence | null,
    shortTitle: CharSequence | null,
  ): void {
    const crumbs = this.singlePane ? null : this.breadCrumbs();
    if (crumbs) crumbs.setTitle(title, shortTitle);
    else this.setTitle(title);
  }

  @api('(Ljava/lang/CharSequence;Ljava/lang/CharSequence;Landroid/view/View$OnClickListener;)V', {
    since: 11,
  })
  setParentTitle(
    title: CharSequence | null,
    shortTitle: CharSequence | null,
    listener: OnClickListener | null,
  ): void {
    this.breadCrumbs()?.setParentTitle(title, shortTitle, listener);
  }

  @api('(Landroid/preference/PreferenceActivity$Header;)V', { since: 11 }) switchToHeader(
    header: PreferenceHeader,
  ): void {
    if (header === this.shownHeader)
      return this.fragments.popBackStack(BACK_STACK_NAME, POP_INCLUSIVE);
    if (header.fragment === null)
      throw new IllegalStateException("can't switch to header that has no fragment");
    this.replacePane(header.fragment, header.fragmentArguments);
    this.markHeader(header);
  }

  @api('switchToHeader(Ljava/lang/String;Landroid/os/Bundle;)V', { since: 11 }) switchToFragment(
    name: string,
    args: Bundle | null,
  ): void {
    this.markHeader(this.headers.toArray().find((header) => header.fragment === name) ?? null);
    this.replacePane(name, args);
  }

  @api('(Landroid/app/Fragment;Z)V', { since: 11 }) startPreferenceFragment(
    fragment: Fragment,
    push: boolean,
  ): void {
    const transaction = this.fragments.beginTransaction().replace(systemId('prefs'), fragment);
    if (push) transaction.addToBackStack(BACK_STACK_NAME);
    transaction.commitAllowingStateLoss();
  }

  @api('(Ljava/lang/String;Landroid/os/Bundle;ILjava/lang/CharSequence;Landroid/app/Fragment;I)V', {
    since: 11,
  })
  startPreferencePanel(
    name: string,
    args: Bundle | null,
    titleId: number,
    title: CharSequence | null,
    resultTo: Fragment | null,
    requestCode: number,
  ): void {
    if (this.singlePane) return this.startWithFragment(name, args, resultTo, requestCode, titleId);
    const fragment = Fragment.instantiate(this, name, args);
    if (resultTo) fragment.setTargetFragment(resultTo, requestCode);
    this.fragments
      .beginTransaction()
      .replace(systemId('prefs'), fragment)
      .setBreadCrumbTitle(titleId === 0 ? title : this.getText(titleId))
      .addToBackStack(BACK_STACK_NAME)
      .commitAllowingStateLoss();
  }

  @api('(Landroid/app/Fragment;ILandroid/content/Intent;)V', { since: 11 }) finishPreferencePanel(
    caller: Fragment | null,
    resultCode: number,
    data: Intent | null,
  ): void {
    if (this.singlePane) {
      this.setResult(resultCode, data);
      return this.finish();
    }
    this.onBackPressed();
    caller?.getTargetFragment()?.onActivityResult(caller.getTargetRequestCode(), resultCode, data);
  }

  onPreferenceStartFragment(_caller: PreferenceFragment, preference: Preference): boolean {
    this.startPreferencePanel(
      preference.getFragment() ?? '',
      preference.getExtras(),
      preference.getTitleRes(),
      preference.getTitle(),
      null,
      0,
    );
    return true;
  }

  protected markHeader(header: PreferenceHeader | null): void {
    this.shownHeader = header;
    if (this.singlePane) return;
    const position = this.headers.indexOf(header);
    if (position >= 0) this.getListView().setItemChecked(position, true);
    else this.getListView().clearChoices();
    const resources = this.getResources();
    const title =
      header?.getBreadCrumbTitle(resources) ?? header?.getTitle(resources) ?? this.getTitle();
    this.showBreadCrumbs(title, header?.getBreadCrumbShortTitle(resources) ?? null);
  }

  private replacePane(name: string, args: Bundle | null): void {
    this.fragments.popBackStack(BACK_STACK_NAME, POP_INCLUSIVE);
    if (!this.isValidFragment(name))
      throw new IllegalArgumentException(`Invalid fragment for this activity: ${name}`);
    this.fragments
      .beginTransaction()
      .replace(systemId('prefs'), Fragment.instantiate(this, name, args))
      .commitAllowingStateLoss();
  }

  private breadCrumbs(): FragmentBreadCrumbs | null {
    const view = this.crumbs ? null : this.findViewById(systemId('breadcrumbs'));
    if (view instanceof FragmentBreadCrumbs) {
      this.crumbs = view;
      view.setMaxVisible(2);
      view.setActivity(this);
    }
    return this.crumbs;
  }
}
