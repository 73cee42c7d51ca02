<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Theme.Material" parent="Theme.Holo">
        <item name="look">material</item>
        <item name="preferenceLayout">@layout/preference_material</item>
        <item name="preferenceCategoryLayout">@layout/preference_category_material</item>

        <!-- Colours -->
        <item name="colorForeground">@color/white</item>
        <item name="colorForegroundInverse">@color/black</item>
        <item name="colorBackground">#ff303030</item>
        <item name="colorBackgroundFloating">#ff424242</item>
        <item name="colorButtonNormal">#ff5a595b</item>
        <item name="colorControlHighlight">#33ffffff</item>
        <item name="switchThumbColor">#ffbdbdbd</item>
        <item name="isLightTheme">false</item>
        <item name="textColorPrimary">@color/primary_text_material_dark</item>
        <item name="textColorSecondary">@color/secondary_text_material_dark</item>
        <item name="textColorTertiary">@color/secondary_text_material_dark</item>
        <item name="textColorPrimaryInverse">@color/primary_text_material_light</item>
        <item name="textColorSecondaryInverse">@color/secondary_text_material_light</item>
        <item name="textColorTertiaryInverse">@color/secondary_text_material_light</item>
        <item name="textColorPrimaryDisableOnly">@color/primary_text_material_dark</item>
        <item name="textColorPrimaryInverseDisableOnly">@color/primary_text_material_light</item>
        <item name="textColorHint">@color/hint_material_dark</item>
        <item name="textColorHintInverse">@color/hint_material_light</item>
        <item name="textColorPrimaryNoDisable">@color/primary_text_material_dark</item>
        <item name="textColorSecondaryNoDisable">@color/secondary_text_material_dark</item>
        <item name="textColorPrimaryInverseNoDisable">@color/primary_text_material_light</item>
        <item name="textColorSecondaryInverseNoDisable">@color/secondary_text_material_light</item>
        <item name="colorPrimary">#ff212121</item>
        <item name="colorPrimaryDark">@color/black</item>
        <item name="colorAccent">@color/material_accent_dark</item>
        <item name="colorControlNormal">?attr/textColorSecondary</item>
        <item name="colorControlActivated">?attr/colorAccent</item>
        <item name="colorEdgeEffect">?attr/colorPrimary</item>
        <item name="colorError">#ffff7043</item>
        <item name="disabledAlpha">0.3</item>

        <!-- Text -->
        <item name="textColorHighlight">@color/highlight_material</item>
        <item name="textColorHighlightInverse">@color/highlight_material</item>
        <item name="textColorLink">?attr/colorAccent</item>
        <item name="textColorLinkInverse">?attr/colorAccent</item>
        <item name="editTextBackground">@drawable/edit_text_material</item>
        <item name="textCursorDrawable">@drawable/cursor_material</item>
        <item name="textAppearance">@style/TextAppearance.Material</item>
        <item name="textAppearanceInverse">@style/TextAppearance.Material.Inverse</item>
        <item name="textAppearanceLarge">@style/TextAppearance.Material.Large</item>
        <item name="textAppearanceLargeInverse">@style/TextAppearance.Material.Large.Inverse</item>
        <item name="textAppearanceMedium">@style/TextAppearance.Material.Medium</item>
        <item name="textAppearanceMediumInverse">@style/TextAppearance.Material.Medium.Inverse</item>
        <item name="textAppearanceSmall">@style/TextAppearance.Material.Small</item>
        <item name="textAppearanceSmallInverse">@style/TextAppearance.Material.Small.Inverse</item>
        <item name="textAppearanceButton">@style/TextAppearance.Material.Widget.Button</item>
        <item name="textAppearanceLargePopupMenu">@style/TextAppearance.Material.Widget.PopupMenu.Large</item>
        <item name="textAppearanceSmallPopupMenu">@style/TextAppearance.Material.Widget.PopupMenu.Small</item>
        <item name="textAppearanceListItem">@style/TextAppearance.Material.Subhead</item>
        <item name="textAppearanceListItemSmall">@style/TextAppearance.Material.Subhead</item>
        <item name="textAppearanceListItemSecondary">@style/TextAppearance.Material.Body1</item>
        <item name="textCheckMark">@drawable/check_mark_material</item>
        <item name="textCheckMarkInverse">@drawable/check_mark_material</item>

        <!-- Lists -->
        <item name="listPreferredItemPaddingLeft">16dp</item>
        <item name="listPreferredItemPaddingRight">16dp</item>
        <item name="listPreferredItemPaddingStart">16dp</item>
        <item name="listPreferredItemPaddingEnd">16dp</item>
        <item name="listDivider">@drawable/divider_material</item>
        <item name="listDividerAlertDialog">@null</item>
        <item name="dividerHorizontal">@drawable/divider_material</item>
        <item name="dividerVertical">@drawable/divider_material</item>
        <item name="listChoiceIndicatorSingle">@drawable/radio_material</item>
        <item name="listChoiceIndicatorMultiple">@drawable/check_box_material</item>
        <item name="listChoiceBackgroundIndicator">@drawable/selectable_material</item>
        <item name="selectableItemBackground">@drawable/selectable_material</item>
        <item name="selectableItemBackgroundBorderless">@drawable/selectable_borderless_material</item>
        <item name="activatedBackgroundIndicator">@drawable/activated_material</item>
        <item name="scrollbarSize">4dp</item>
        <item name="scrollbarDefaultDelayBeforeFade">400</item>
        <item name="scrollbarThumbVertical">@drawable/scrollbar_material</item>
        <item name="scrollbarThumbHorizontal">@drawable/scrollbar_material</item>

        <!-- Windows, dialogs and menus -->
        <item name="windowBackground">?attr/colorBackground</item>
        <item name="windowDrawsSystemBarBackgrounds">true</item>
        <item name="statusBarColor">?attr/colorPrimaryDark</item>
        <item name="windowTitleSize">@dimen/material_bar_height</item>
        <item name="windowTitleStyle">@style/WindowTitle.Material</item>
        <item name="windowTitleBackgroundStyle">@style/WindowTitleBackground.Material</item>
        <item name="dialogTheme">@style/ThemeOverlay.Material.Dialog</item>
        <item name="alertDialogTheme">@style/ThemeOverlay.Material.Dialog.Alert</item>
        <item name="alertDialogStyle">@style/AlertDialog.Material</item>
        <item name="dialogTitleLayout">@layout/dialog_title_material</item>
        <item name="dialogPreferredPadding">24dp</item>
        <item name="dialogCornerRadius">2dp</item>
        <item name="buttonCornerRadius">2dp</item>
        <item name="panelBackground">@drawable/popup_material</item>
        <item name="panelFullBackground">@drawable/popup_material</item>
        <item name="menuItemLayout">@layout/menu_item_material</item>

        <!-- Action bar -->
        <item name="actionBarSize">@dimen/material_bar_height</item>
        <item name="actionBarStyle">@style/Widget.Material.ActionBar.Solid</item>
        <item name="actionBarTheme">@style/ThemeOverlay.Material.ActionBar</item>
        <item name="actionBarItemBackground">?attr/selectableItemBackgroundBorderless</item>
        <item name="actionMenuTextAppearance">@style/TextAppearance.Material.Widget.ActionBar.Menu</item>
        <item name="actionOverflowMenuStyle">@style/Widget.Material.PopupMenu.Overflow</item>
        <item name="actionDropDownStyle">@style/Widget.Material.Spinner</item>
        <item name="homeAsUpIndicator">@drawable/up_material</item>
        <item name="actionModeStyle">@style/Widget.Material.ActionMode</item>
        <item name="actionModeBackground">@drawable/bar_material_mode</item>
        <item name="actionModeCloseDrawable">@drawable/up_material</item>

        <!-- Widgets -->
        <item name="buttonStyle">@style/Widget.Material.Button</item>
        <item name="buttonStyleSmall">@style/Widget.Material.Button.Small</item>
        <item name="buttonStyleInset">@style/Widget.Material.Button.Inset</item>
        <item name="buttonStyleToggle">@style/Widget.Material.Button.Toggle</item>
        <item name="checkboxStyle">@style/Widget.Material.CompoundButton.CheckBox</item>
        <item name="radioButtonStyle">@style/Widget.Material.CompoundButton.RadioButton</item>
        <item name="starStyle">@style/Widget.Material.CompoundButton.Star</item>
        <item name="editTextStyle">@style/Widget.Material.EditText</item>
        <item name="autoCompleteTextViewStyle">@style/Widget.Material.AutoCompleteTextView</item>
        <item name="imageButtonStyle">@style/Widget.Material.ImageButton</item>
        <item name="listViewStyle">@style/Widget.Material.ListView</item>
        <item name="dropDownListViewStyle">@style/Widget.Material.ListView.DropDown</item>
        <item name="expandableListViewStyle">@style/Widget.Material.ExpandableListView</item>
        <item name="gridViewStyle">@style/Widget.Material.GridView</item>
        <item name="progressBarStyle">@style/Widget.Material.ProgressBar</item>
        <item name="progressBarStyleHorizontal">@style/Widget.Material.ProgressBar.Horizontal</item>
        <item name="progressBarStyleSmall">@style/Widget.Material.ProgressBar.Small</item>
        <item name="progressBarStyleSmallTitle">@style/Widget.Material.ProgressBar.Small</item>
        <item name="progressBarStyleLarge">@style/Widget.Material.ProgressBar.Large</item>
        <item name="progressBarStyleInverse">@style/Widget.Material.ProgressBar</item>
        <item name="progressBarStyleSmallInverse">@style/Widget.Material.ProgressBar.Small</item>
        <item name="progressBarStyleLargeInverse">@style/Widget.Material.ProgressBar.Large</item>
        <item name="seekBarStyle">@style/Widget.Material.SeekBar</item>
        <item name="ratingBarStyle">@style/Widget.Material.RatingBar</item>
        <item name="ratingBarStyleIndicator">@style/Widget.Material.RatingBar.Indicator</item>
        <item name="ratingBarStyleSmall">@style/Widget.Material.RatingBar.Small</item>
        <item name="spinnerStyle">@style/Widget.Material.Spinner</item>
        <item name="spinnerItemStyle">@style/Widget.Material.TextView.SpinnerItem</item>
        <item name="spinnerDropDownItemStyle">@style/Widget.Material.DropDownItem.Spinner</item>
        <item name="dropDownItemStyle">@style/Widget.Material.DropDownItem</item>
        <item name="tabWidgetStyle">@style/Widget.Material.TabWidget</item>
        <item name="listPopupWindowStyle">@style/Widget.Material.ListPopupWindow</item>
        <item name="popupMenuStyle">@style/Widget.Material.PopupMenu</item>
        <item name="listSeparatorTextViewStyle">@style/Widget.Material.TextView.ListSeparator</item>
        <item name="actionButtonStyle">@style/Widget.Material.ActionButton</item>
        <item name="actionOverflowButtonStyle">@style/Widget.Material.ActionButton.Overflow</item>
        <item name="actionBarTabStyle">@style/Widget.Material.ActionBar.TabView</item>
        <item name="actionBarTabBarStyle">@style/Widget.Material.ActionBar.TabBar</item>
        <item name="actionBarTabTextStyle">@style/Widget.Material.ActionBar.TabText</item>
        <item name="borderlessButtonStyle">@style/Widget.Material.Button.Borderless</item>
        <item name="dropDownSpinnerStyle">@style/Widget.Material.Spinner</item>
        <item name="switchStyle">@style/Widget.Material.CompoundButton.Switch</item>
        <item name="buttonBarStyle">@style/Widget.Material.ButtonBar</item>
        <item name="buttonBarButtonStyle">@style/Widget.Material.Button.ButtonBar</item>
    </style>

    <style name="Theme.Material.Light">
        <item name="colorForeground">@color/black</item>
        <item name="colorForegroundInverse">@color/white</item>
        <item name="colorBackground">#fffafafa</item>
        <item name="colorBackgroundFloating">@color/white</item>
        <item name="colorButtonNormal">#ffd6d7d7</item>
        <item name="colorControlHighlight">#1f000000</item>
        <item name="switchThumbColor">#fff1f1f1</item>
        <item name="isLightTheme">true</item>
        <item name="textColorPrimary">@color/primary_text_material_light</item>
        <item name="textColorSecondary">@color/secondary_text_material_light</item>
        <item name="textColorTertiary">@color/secondary_text_material_light</item>
        <item name="textColorPrimaryInverse">@color/primary_text_material_dark</item>
        <item name="textColorSecondaryInverse">@color/secondary_text_material_dark</item>
        <item name="textColorTertiaryInverse">@color/secondary_text_material_dark</item>
        <item name="textColorPrimaryDisableOnly">@color/primary_text_material_light</item>
        <item name="textColorPrimaryInverseDisableOnly">@color/primary_text_material_dark</item>
        <item name="textColorHint">@color/hint_material_light</item>
        <item name="textColorHintInverse">@color/hint_material_dark</item>
        <item name="textColorPrimaryNoDisable">@color/primary_text_material_light</item>
        <item name="textColorSecondaryNoDisable">@color/secondary_text_material_light</item>
        <item name="textColorPrimaryInverseNoDisable">@color/primary_text_material_dark</item>
        <item name="textColorSecondaryInverseNoDisable">@color/secondary_text_material_dark</item>
        <item name="colorPrimary">#fff5f5f5</item>
        <item name="colorPrimaryDark">#ff757575</item>
        <item name="colorAccent">@color/material_accent_light</item>
        <item name="colorError">#ffff5722</item>
        <item name="disabledAlpha">0.26</item>
        <item name="primaryContentAlpha">0.87</item>
        <item name="secondaryContentAlpha">0.54</item>
        <item name="alertDialogIcon">@drawable/ic_dialog_alert_light</item>
    </style>

    <style name="Theme.Material.Light.DarkActionBar">
        <item name="colorPrimary">#ff212121</item>
        <item name="colorPrimaryDark">@color/black</item>
        <item name="actionBarTheme">@style/ThemeOverlay.Material.Dark.ActionBar</item>
        <item name="actionBarPopupTheme">@style/ThemeOverlay.Material.Light</item>
    </style>

    <style name="Theme.Material.Dialog">
        <item name="windowIsFloating">true</item>
        <item name="windowActionBar">false</item>
        <item name="windowContentOverlay">@null</item>
        <item name="windowAnimationStyle">@style/Animation.Dialog</item>
        <item name="windowSoftInputMode">stateUnspecified|adjustPan</item>
        <item name="backgroundDimEnabled">true</item>
        <item name="colorBackgroundCacheHint">@null</item>
        <item name="windowCloseOnTouchOutside">true</item>
        <item name="windowTitleStyle">@style/DialogTitle.Material</item>
        <item name="windowBackground">@drawable/dialog_material</item>
        <item name="windowElevation">16dp</item>
        <item name="colorBackground">?attr/colorBackgroundFloating</item>
        <item name="listDivider">@null</item>
        <item name="listPreferredItemPaddingLeft">24dp</item>
        <item name="listPreferredItemPaddingRight">24dp</item>
        <item name="listPreferredItemPaddingStart">24dp</item>
        <item name="listPreferredItemPaddingEnd">24dp</item>
    </style>

    <style name="Theme.Material.Dialog.Alert" parent="Theme.Material.Dialog.MinWidth" />

    <style name="Theme.Material.Dialog.Presentation" parent="Theme.Material.NoActionBar.Fullscreen" />

    <style name="Theme.Material.Light.Dialog">
        <item name="windowIsFloating">true</item>
        <item name="windowActionBar">false</item>
        <item name="windowContentOverlay">@null</item>
        <item name="windowAnimationStyle">@style/Animation.Dialog</item>
        <item name="windowSoftInputMode">stateUnspecified|adjustPan</item>
        <item name="backgroundDimEnabled">true</item>
        <item name="colorBackgroundCacheHint">@null</item>
        <item name="windowCloseOnTouchOutside">true</item>
        <item name="windowTitleStyle">@style/DialogTitle.Material</item>
        <item name="windowBackground">@drawable/dialog_material</item>
        <item name="windowElevation">16dp</item>
        <item name="colorBackground">?attr/colorBackgroundFloating</item>
        <item name="listDivider">@null</item>
        <item name="listPreferredItemPaddingLeft">24dp</item>
        <item name="listPreferredItemPaddingRight">24dp</item>
        <item name="listPreferredItemPaddingStart">24dp</item>
        <item name="listPreferredItemPaddingEnd">24dp</item>
    </style>

    <style name="Theme.Material.Light.Dialog.Alert" parent="Theme.Material.Light.Dialog.MinWidth" />

    <style name="Theme.Material.Light.Dialog.Presentation" parent="Theme.Material.Light.NoActionBar.Fullscreen" />

    <style name="Theme.Material.Settings" parent="Theme.Material.Light.DarkActionBar" />

    <style name="ThemeOverlay" parent="" />

    <style name="ThemeOverlay.Material.Dark" parent="ThemeOverlay.Material">
        <item name="colorForeground">@color/white</item>
        <item name="colorForegroundInverse">@color/black</item>
        <item name="colorBackground">#ff303030</item>
        <item name="colorBackgroundFloating">#ff424242</item>
        <item name="colorButtonNormal">#ff5a595b</item>
        <item name="colorControlHighlight">#33ffffff</item>
        <item name="switchThumbColor">#ffbdbdbd</item>
        <item name="isLightTheme">false</item>
        <item name="textColorPrimary">@color/primary_text_material_dark</item>
        <item name="textColorSecondary">@color/secondary_text_material_dark</item>
        <item name="textColorTertiary">@color/secondary_text_material_dark</item>
        <item name="textColorPrimaryInverse">@color/primary_text_material_light</item>
        <item name="textColorSecondaryInverse">@color/secondary_text_material_light</item>
        <item name="textColorTertiaryInverse">@color/secondary_text_material_light</item>
        <item name="textColorPrimaryDisableOnly">@color/primary_text_material_dark</item>
        <item name="textColorPrimaryInverseDisableOnly">@color/primary_text_material_light</item>
        <item name="textColorHint">@color/hint_material_dark</item>
        <item name="textColorHintInverse">@color/hint_material_light</item>
        <item name="textColorPrimaryNoDisable">@color/primary_text_material_dark</item>
        <item name="textColorSecondaryNoDisable">@color/secondary_text_material_dark</item>
        <item name="textColorPrimaryInverseNoDisable">@color/primary_text_material_light</item>
        <item name="textColorSecondaryInverseNoDisable">@color/secondary_text_material_light</item>
    </style>

    <style name="ThemeOverlay.Material.Dark.ActionBar">
        <item name="colorControlNormal">?attr/textColorPrimary</item>
    </style>

    <style name="ThemeOverlay.Material.Light" parent="ThemeOverlay.Material">
        <item name="colorForeground">@color/black</item>
        <item name="colorForegroundInverse">@color/white</item>
        <item name="colorBackground">#fffafafa</item>
        <item name="colorBackgroundFloating">@color/white</item>
        <item name="colorButtonNormal">#ffd6d7d7</item>
        <item name="colorControlHighlight">#1f000000</item>
        <item name="switchThumbColor">#fff1f1f1</item>
        <item name="isLightTheme">true</item>
        <item name="textColorPrimary">@color/primary_text_material_light</item>
        <item name="textColorSecondary">@color/secondary_text_material_light</item>
        <item name="textColorTertiary">@color/secondary_text_material_light</item>
        <item name="textColorPrimaryInverse">@color/primary_text_material_dark</item>
        <item name="textColorSecondaryInverse">@color/secondary_text_material_dark</item>
        <item name="textColorTertiaryInverse">@color/secondary_text_material_dark</item>
        <item name="textColorPrimaryDisableOnly">@color/primary_text_material_light</item>
        <item name="textColorPrimaryInverseDisableOnly">@color/primary_text_material_dark</item>
        <item name="textColorHint">@color/hint_material_light</item>
        <item name="textColorHintInverse">@color/hint_material_dark</item>
        <item name="textColorPrimaryNoDisable">@color/primary_text_material_light</item>
        <item name="textColorSecondaryNoDisable">@color/secondary_text_material_light</item>
        <item name="textColorPrimaryInverseNoDisable">@color/primary_text_material_dark</item>
        <item name="textColorSecondaryInverseNoDisable">@color/secondary_text_material_dark</item>
        <item name="colorControlNormal">?attr/textColorSecondary</item>
    </style>

    <style name="ThemeOverlay.Material.ActionBar" parent="ThemeOverlay.Material">
        <item name="colorControlNormal">?attr/textColorPrimary</item>
    </style>

    <style name="ThemeOverlay.Material.Dialog" parent="ThemeOverlay.Material">
        <item name="windowIsFloating">true</item>
        <item name="windowActionBar">false</item>
        <item name="windowContentOverlay">@null</item>
        <item name="windowAnimationStyle">@style/Animation.Dialog</item>
        <item name="windowSoftInputMode">stateUnspecified|adjustPan</item>
        <item name="backgroundDimEnabled">true</item>
        <item name="colorBackgroundCacheHint">@null</item>
        <item name="windowCloseOnTouchOutside">true</item>
        <item name="windowTitleStyle">@style/DialogTitle.Material</item>
        <item name="windowBackground">@drawable/dialog_material</item>
        <item name="windowElevation">16dp</item>
        <item name="colorBackground">?attr/colorBackgroundFloating</item>
        <item name="listDivider">@null</item>
        <item name="listPreferredItemPaddingLeft">24dp</item>
        <item name="listPreferredItemPaddingRight">24dp</item>
        <item name="listPreferredItemPaddingStart">24dp</item>
        <item name="listPreferredItemPaddingEnd">24dp</item>
        <item name="windowFullscreen">false</item>
    </style>

    <style name="ThemeOverlay.Material.Dialog.Alert">
        <item name="windowMinWidthMajor">@dimen/dialog_min_width_major</item>
        <item name="windowMinWidthMinor">@dimen/dialog_min_width_minor</item>
    </style>
</resources>
