<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Theme.Holo">
        <item name="look">holo</item>
        <item name="preferenceLayout">@layout/preference_holo</item>
        <item name="preferenceCategoryLayout">@layout/preference_category_holo</item>

        <!-- Colours -->
        <item name="colorForeground">#fff3f3f3</item>
        <item name="colorBackground">@color/black</item>
        <item name="colorBackgroundCacheHint">@null</item>
        <item name="colorPressedHighlight">@color/holo_pressed</item>
        <item name="colorLongPressedHighlight">@color/holo_blue_bright</item>
        <item name="colorFocusedHighlight">@color/holo_blue_dark</item>
        <item name="colorActivatedHighlight">@color/holo_blue_dark</item>
        <item name="colorMultiSelectHighlight">@color/holo_green_light</item>
        <item name="colorAccent">@color/holo_blue_light</item>
        <item name="colorControlActivated">@color/holo_blue_light</item>
        <item name="colorControlHighlight">@color/holo_pressed</item>
        <item name="colorButtonNormal">@color/holo_fill</item>
        <item name="colorEdgeEffect">@color/holo_blue_light</item>

        <!-- Text -->
        <item name="textColorPrimary">@color/primary_text_holo_dark</item>
        <item name="textColorSecondary">@color/secondary_text_holo_dark</item>
        <item name="textColorTertiary">@color/tertiary_text_dark</item>
        <item name="textColorPrimaryInverse">@color/primary_text_holo_light</item>
        <item name="textColorSecondaryInverse">@color/secondary_text_light</item>
        <item name="textColorTertiaryInverse">@color/tertiary_text_light</item>
        <item name="textColorPrimaryDisableOnly">@color/primary_text_holo_dark</item>
        <item name="textColorPrimaryInverseDisableOnly">@color/primary_text_holo_light</item>
        <item name="textColorPrimaryNoDisable">@color/primary_text_holo_dark</item>
        <item name="textColorSecondaryNoDisable">@color/secondary_text_dark</item>
        <item name="textColorPrimaryInverseNoDisable">@color/primary_text_holo_light</item>
        <item name="textColorSecondaryInverseNoDisable">@color/secondary_text_light</item>
        <item name="textColorHighlight">#6633b5e5</item>
        <item name="textColorHighlightInverse">#6633b5e5</item>
        <item name="textColorLink">@color/holo_blue_light</item>
        <item name="textColorLinkInverse">@color/holo_blue_light</item>
        <item name="textColorAlertDialogListItem">?attr/textColorPrimary</item>
        <item name="editTextColor">?attr/textColorPrimary</item>
        <item name="editTextBackground">@drawable/edit_text_holo</item>
        <item name="textCursorDrawable">@drawable/cursor_holo</item>
        <item name="textAppearance">@style/TextAppearance.Holo</item>
        <item name="textAppearanceInverse">@style/TextAppearance.Holo.Inverse</item>
        <item name="textAppearanceLarge">@style/TextAppearance.Holo.Large</item>
        <item name="textAppearanceLargeInverse">@style/TextAppearance.Holo.Large.Inverse</item>
        <item name="textAppearanceMedium">@style/TextAppearance.Holo.Medium</item>
        <item name="textAppearanceMediumInverse">@style/TextAppearance.Holo.Medium.Inverse</item>
        <item name="textAppearanceSmall">@style/TextAppearance.Holo.Small</item>
        <item name="textAppearanceSmallInverse">@style/TextAppearance.Holo.Small.Inverse</item>
        <item name="textAppearanceButton">@style/TextAppearance.Holo.Widget.Button</item>
        <item name="textAppearanceLargePopupMenu">@style/TextAppearance.Holo.Widget.PopupMenu.Large</item>
        <item name="textAppearanceSmallPopupMenu">@style/TextAppearance.Holo.Widget.PopupMenu.Small</item>
        <item name="textAppearanceListItemSmall">?attr/textAppearanceMedium</item>
        <item name="textCheckMark">@drawable/check_mark_holo</item>
        <item name="textCheckMarkInverse">@drawable/check_mark_holo</item>

        <!-- Lists -->
        <item name="listPreferredItemHeightSmall">48dp</item>
        <item name="listPreferredItemHeightLarge">80dp</item>
        <item name="listPreferredItemPaddingLeft">8dp</item>
        <item name="listPreferredItemPaddingRight">8dp</item>
        <item name="listPreferredItemPaddingStart">8dp</item>
        <item name="listPreferredItemPaddingEnd">8dp</item>
        <item name="listDivider">@drawable/divider_holo</item>
        <item name="listDividerAlertDialog">@drawable/divider_holo</item>
        <item name="listChoiceIndicatorSingle">@drawable/radio_holo</item>
        <item name="listChoiceIndicatorMultiple">@drawable/check_box_holo</item>
        <item name="listChoiceBackgroundIndicator">@drawable/selectable_holo</item>
        <item name="selectableItemBackground">@drawable/selectable_holo</item>
        <item name="activatedBackgroundIndicator">@drawable/activated_holo</item>
        <item name="scrollbarThumbVertical">@drawable/scrollbar_holo</item>
        <item name="scrollbarThumbHorizontal">@drawable/scrollbar_holo</item>

        <!-- Windows, dialogs and menus -->
        <item name="windowBackground">@drawable/screen_holo_dark</item>
        <item name="windowContentOverlay">@null</item>
        <item name="windowActionBar">true</item>
        <item name="actionBarStyle">@style/Widget.Holo.ActionBar</item>
        <item name="dialogTheme">@style/Theme.Holo.Dialog</item>
        <item name="alertDialogTheme">@style/Theme.Holo.Dialog.Alert</item>
        <item name="alertDialogStyle">@style/AlertDialog.Holo</item>
        <item name="dialogTitleLayout">@layout/dialog_title_holo</item>
        <item name="panelBackground">@drawable/popup_holo_dark</item>
        <item name="panelFullBackground">@drawable/dialog_holo_dark_frame</item>
        <item name="menuItemLayout">@layout/menu_item</item>

        <!-- Widgets -->
        <item name="buttonStyle">@style/Widget.Holo.Button</item>
        <item name="buttonStyleSmall">@style/Widget.Holo.Button.Small</item>
        <item name="buttonStyleInset">@style/Widget.Holo.Button.Inset</item>
        <item name="buttonStyleToggle">@style/Widget.Holo.Button.Toggle</item>
        <item name="checkboxStyle">@style/Widget.Holo.CompoundButton.CheckBox</item>
        <item name="radioButtonStyle">@style/Widget.Holo.CompoundButton.RadioButton</item>
        <item name="starStyle">@style/Widget.Holo.CompoundButton.Star</item>
        <item name="editTextStyle">@style/Widget.Holo.EditText</item>
        <item name="autoCompleteTextViewStyle">@style/Widget.Holo.AutoCompleteTextView</item>
        <item name="imageButtonStyle">@style/Widget.Holo.ImageButton</item>
        <item name="listViewStyle">@style/Widget.Holo.ListView</item>
        <item name="dropDownListViewStyle">@style/Widget.Holo.ListView.DropDown</item>
        <item name="expandableListViewStyle">@style/Widget.Holo.ExpandableListView</item>
        <item name="gridViewStyle">@style/Widget.Holo.GridView</item>
        <item name="progressBarStyle">@style/Widget.Holo.ProgressBar</item>
        <item name="progressBarStyleHorizontal">@style/Widget.Holo.ProgressBar.Horizontal</item>
        <item name="progressBarStyleSmall">@style/Widget.Holo.ProgressBar.Small</item>
        <item name="progressBarStyleSmallTitle">@style/Widget.Holo.ProgressBar.Small</item>
        <item name="progressBarStyleLarge">@style/Widget.Holo.ProgressBar.Large</item>
        <item name="progressBarStyleInverse">@style/Widget.Holo.ProgressBar</item>
        <item name="progressBarStyleSmallInverse">@style/Widget.Holo.ProgressBar.Small</item>
        <item name="progressBarStyleLargeInverse">@style/Widget.Holo.ProgressBar.Large</item>
        <item name="seekBarStyle">@style/Widget.Holo.SeekBar</item>
        <item name="ratingBarStyle">@style/Widget.Holo.RatingBar</item>
        <item name="ratingBarStyleIndicator">@style/Widget.Holo.RatingBar.Indicator</item>
        <item name="ratingBarStyleSmall">@style/Widget.Holo.RatingBar.Small</item>
        <item name="spinnerStyle">@style/Widget.Holo.Spinner</item>
        <item name="spinnerItemStyle">@style/Widget.Holo.TextView.SpinnerItem</item>
        <item name="spinnerDropDownItemStyle">@style/Widget.Holo.DropDownItem.Spinner</item>
        <item name="dropDownItemStyle">@style/Widget.Holo.DropDownItem</item>
        <item name="tabWidgetStyle">@style/Widget.Holo.TabWidget</item>
        <item name="listPopupWindowStyle">@style/Widget.Holo.ListPopupWindow</item>
        <item name="popupMenuStyle">@style/Widget.Holo.PopupMenu</item>
        <item name="listSeparatorTextViewStyle">@style/Widget.Holo.TextView.ListSeparator</item>
        <item name="actionButtonStyle">@style/Widget.Holo.ActionButton</item>
        <item name="actionOverflowButtonStyle">@style/Widget.Holo.ActionButton.Overflow</item>
        <item name="actionBarTabStyle">@style/Widget.Holo.ActionBar.TabView</item>
        <item name="actionBarTabBarStyle">@style/Widget.Holo.ActionBar.TabBar</item>
        <item name="actionBarTabTextStyle">@style/Widget.Holo.ActionBar.TabText</item>
        <item name="borderlessButtonStyle">@style/Widget.Holo.Button.Borderless</item>
        <item name="dropDownSpinnerStyle">@style/Widget.Holo.Spinner</item>
        <item name="buttonBarStyle">@style/Holo.ButtonBar</item>
        <item name="buttonBarButtonStyle">?attr/borderlessButtonStyle</item>
        <item name="segmentedButtonStyle">@style/Holo.SegmentedButton</item>
        <item name="tabIndicatorLayout">@layout/tab_indicator_holo</item>
    </style>

    <style name="Theme.Holo.Light">
        <item name="isLightTheme">true</item>
        <item name="colorForeground">@color/black</item>
        <item name="colorForegroundInverse">#fff3f3f3</item>
        <item name="colorBackground">#fff3f3f3</item>
        <item name="colorPrimary">#ffe6e6e6</item>
        <item name="colorControlNormal">#dacccccc</item>
        <item name="textColorPrimary">@color/primary_text_holo_light</item>
        <item name="textColorSecondary">@color/secondary_text_light</item>
        <item name="textColorTertiary">@color/tertiary_text_light</item>
        <item name="textColorPrimaryInverse">@color/primary_text_holo_dark</item>
        <item name="textColorSecondaryInverse">@color/secondary_text_dark</item>
        <item name="textColorTertiaryInverse">@color/tertiary_text_dark</item>
        <item name="textColorPrimaryDisableOnly">@color/primary_text_holo_light</item>
        <item name="textColorPrimaryInverseDisableOnly">@color/primary_text_holo_dark</item>
        <item name="textColorPrimaryNoDisable">@color/primary_text_holo_light</item>
        <item name="textColorSecondaryNoDisable">@color/secondary_text_light</item>
        <item name="textColorPrimaryInverseNoDisable">@color/primary_text_holo_dark</item>
        <item name="textColorSecondaryInverseNoDisable">@color/secondary_text_dark</item>
        <item name="windowBackground">@drawable/screen_holo_light</item>
        <item name="windowContentOverlay">@drawable/title_shadow</item>
        <item name="actionBarStyle">@style/Widget.Holo.Light.ActionBar.Solid</item>
        <item name="alertDialogIcon">@drawable/ic_dialog_alert_light</item>
        <item name="actionModeBackground">@drawable/bar_holo_mode_light</item>
        <item name="dialogTheme">@style/Theme.Holo.Light.Dialog</item>
        <item name="alertDialogTheme">@style/Theme.Holo.Light.Dialog.Alert</item>
        <item name="panelBackground">@drawable/popup_holo_light</item>
        <item name="panelFullBackground">@drawable/dialog_holo_light_frame</item>
    </style>

    <style name="Theme.Holo.Light.DarkActionBar">
        <item name="actionBarStyle">@style/Widget.Holo.Light.ActionBar.Solid.Inverse</item>
        <item name="actionBarWidgetTheme">@style/Theme.Holo</item>
        <item name="actionMenuTextColor">?attr/textColorPrimaryInverse</item>
        <item name="actionBarTabTextStyle">@style/Widget.Holo.Light.ActionBar.TabText.Inverse</item>
        <item name="homeAsUpIndicator">@drawable/up_holo_inverse</item>
        <item name="actionOverflowButtonStyle">@style/Widget.Holo.ActionButton.Overflow.Inverse</item>
    </style>

    <style name="Theme.Holo.Dialog">
        <item name="windowIsFloating">true</item>
        <item name="windowActionBar">false</item>
        <item name="windowContentOverlay">@null</item>
        <item name="windowAnimationStyle">@style/Animation.Dialog</item>
        <item name="windowSoftInputMode">stateUnspecified|adjustPan</item>
        <item name="backgroundDimEnabled">true</item>
        <item name="colorBackgroundCacheHint">@null</item>
        <item name="windowCloseOnTouchOutside">true</item>
        <item name="windowTitleStyle">@style/DialogTitle.Holo</item>
        <item name="listPreferredItemPaddingLeft">16dp</item>
        <item name="listPreferredItemPaddingRight">16dp</item>
        <item name="listPreferredItemPaddingStart">16dp</item>
        <item name="listPreferredItemPaddingEnd">16dp</item>
        <item name="windowBackground">@drawable/dialog_holo_dark_frame</item>
    </style>

    <style name="Theme.Holo.Dialog.Alert" parent="Theme.Holo.Dialog.MinWidth">
        <item name="windowBackground">@color/transparent</item>
    </style>

    <style name="Theme.Holo.Light.Dialog">
        <item name="windowIsFloating">true</item>
        <item name="windowActionBar">false</item>
        <item name="windowContentOverlay">@null</item>
        <item name="windowAnimationStyle">@style/Animation.Dialog</item>
        <item name="windowSoftInputMode">stateUnspecified|adjustPan</item>
        <item name="backgroundDimEnabled">true</item>
        <item name="colorBackgroundCacheHint">@null</item>
        <item name="windowCloseOnTouchOutside">true</item>
        <item name="windowTitleStyle">@style/DialogTitle.Holo</item>
        <item name="listPreferredItemPaddingLeft">16dp</item>
        <item name="listPreferredItemPaddingRight">16dp</item>
        <item name="listPreferredItemPaddingStart">16dp</item>
        <item name="listPreferredItemPaddingEnd">16dp</item>
        <item name="windowBackground">@drawable/dialog_holo_light_frame</item>
    </style>

    <style name="Theme.Holo.Light.Dialog.Alert" parent="Theme.Holo.Light.Dialog.MinWidth">
        <item name="windowBackground">@color/transparent</item>
    </style>
</resources>
