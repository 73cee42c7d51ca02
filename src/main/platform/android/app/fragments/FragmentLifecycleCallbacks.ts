import { api, java, JavaObject } from '@vm';
import type { Context } from '../../content/Context';
import type { Bundle } from '../../os/Bundle';
import type { View } from '../../view/View';
import type { Fragment } from '../Fragment';
import type { FragmentManager } from '../FragmentManager';

@java('android.app.FragmentManager$FragmentLifecycleCallbacks', { since: 26, newable: true })
export class FragmentLifecycleCallbacks extends JavaObject {
  @api('(Landroid/app/FragmentManager;Landroid/app/Fragment;Landroid/content/Context;)V')
  onFragmentPreAttached(_manager: FragmentManager, _fragment: Fragment, _context: Context): void {}

  @api('(Landroid/app/FragmentManager;Landroid/app/Fragment;Landroid/content/Context;)V')
  onFragmentAttached(_manager: FragmentManager, _fragment: Fragment, _context: Context): void {}

  @api('(Landroid/app/FragmentManager;Landroid/app/Fragment;Landroid/os/Bundle;)V')
  onFragmentPreCreated(
    _manager: FragmentManager,
    _fragment: Fragment,
    _state: Bundle | null,
  ): void {}

  @api('(Landroid/app/FragmentManager;Landroid/app/Fragment;Landroid/os/Bundle;)V')
  onFragmentCreated(_manager: FragmentManager, _fragment: Fragment, _state: Bundle | null): void {}

  @api('(Landroid/app/FragmentManager;Landroid/app/Fragment;Landroid/os/Bundle;)V')
  onFragmentActivityCreated(
    _manager: FragmentManager,
    _fragment: Fragment,
    _state: Bundle | null,
  ): void {}

  @api(
    '(Landroid/app/FragmentManager;Landroid/app/Fragment;Landroid/view/View;Landroid/os/Bundle;)V',
  )
  onFragmentViewCreated(
    _manager: FragmentManager,
    _fragment: Fragment,
    _view: View,
    _state: Bundle | null,
  ): void {}

  @api('(Landroid/app/FragmentManager;Landroid/app/Fragment;)V') onFragmentStarted(
    _manager: FragmentManager,
    _fragment: Fragment,
  ): void {}

  @api('(Landroid/app/FragmentManager;Landroid/app/Fragment;)V') onFragmentResumed(
    _manager: FragmentManager,
    _fragment: Fragment,
  ): void {}

  @api('(Landroid/app/FragmentManager;Landroid/app/Fragment;)V') onFragmentPaused(
    _manager: FragmentManager,
    _fragment: Fragment,
  ): void {}

  @api('(Landroid/app/FragmentManager;Landroid/app/Fragment;)V') onFragmentStopped(
    _manager: FragmentManager,
    _fragment: Fragment,
  ): void {}

  @api('(Landroid/app/FragmentManager;Landroid/app/Fragment;Landroid/os/Bundle;)V')
  onFragmentSaveInstanceState(
    _manager: FragmentManager,
    _fragment: Fragment,
    _state: Bundle,
  ): void {}

  @api('(Landroid/app/FragmentManager;Landroid/app/Fragment;)V') onFragmentViewDestroyed(
    _manager: FragmentManager,
    _fragment: Fragment,
  ): void {}

  @api('(Landroid/app/FragmentManager;Landroid/app/Fragment;)V') onFragmentDestroyed(
    _manager: FragmentManager,
    _fragment: Fragment,
  ): void {}

  @api('(Landroid/app/FragmentManager;Landroid/app/Fragment;)V') onFragmentDetached(
    _manager: FragmentManager,
    _fragment: Fragment,
  ): void {}
}
