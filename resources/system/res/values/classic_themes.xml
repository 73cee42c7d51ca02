<?xml version="1.0" encoding="utf-8"?>
<resources>
    <!-- The root of every theme. Holo and Material override what differs. -->
    <style name="Theme" parent="">
        <item name="look">classic</item>
        <item name="isLightTheme">false</item>

        <!-- Colours -->
        <item name="colorForeground">@color/white</item>
        <item name="colorForegroundInverse">@color/black</item>
        <item name="colorBackground">@color/background_dark</item>
        <item name="colorBackgroundFloating">?attr/colorBackground</item>
        <item name="colorBackgroundCacheHint">?attr/colorBackground</item>
        <item name="colorPressedHighlight">#fffeaa0c</item>
        <item name="colorLongPressedHighlight">#ffffffff</item>
        <item name="colorFocusedHighlight">#fff17a0a</item>
        <item name="colorActivatedHighlight">#fff17a0a</item>
        <item name="colorMultiSelectHighlight">#fff17a0a</item>
        <item name="colorPrimary">#ff222222</item>
        <item name="colorPrimaryDark">@color/black</item>
        <item name="colorSecondary">?attr/colorPrimary</item>
        <item name="colorAccent">?attr/colorControlActivated</item>
        <item name="colorEdgeEffect">?attr/colorPrimary</item>
        <item name="colorError">#ffff0000</item>
        <item name="colorControlNormal">#99ffffff</item>
        <item name="colorControlActivated">#ff90df25</item>
        <item name="colorControlHighlight">#fffea50b</item>
        <item name="colorButtonNormal">#f3dbdbdb</item>
        <item name="switchThumbColor">#ffbdbdbd</item>
        <item name="disabledAlpha">0.5</item>
        <item name="primaryContentAlpha">1.0</item>
        <item name="secondaryContentAlpha">0.7</item>

        <!-- Text -->
        <item name="textColorPrimary">@color/primary_text_dark</item>
        <item name="textColorSecondary">@color/secondary_text_dark</item>
        <item name="textColorTertiary">@color/tertiary_text_dark</item>
        <item name="textColorPrimaryInverse">@color/primary_text_light</item>
        <item name="textColorSecondaryInverse">@color/secondary_text_light</item>
        <item name="textColorTertiaryInverse">@color/tertiary_text_light</item>
        <item name="textColorPrimaryDisableOnly">@color/primary_text_dark_disable_only</item>
        <item name="textColorPrimaryInverseDisableOnly">@color/primary_text_light_disable_only</item>
        <item name="textColorPrimaryNoDisable">@color/primary_text_dark_nodisable</item>
        <item name="textColorSecondaryNoDisable">@color/secondary_text_dark_nodisable</item>
        <item name="textColorPrimaryInverseNoDisable">@color/primary_text_light_nodisable</item>
        <item name="textColorSecondaryInverseNoDisable">@color/secondary_text_light_nodisable</item>
        <item name="textColorHint">#ff808080</item>
        <item name="textColorHintInverse">#ff808080</item>
        <item name="textColorHighlight">#9983cc39</item>
        <item name="textColorHighlightInverse">#9983cc39</item>
        <item name="textColorLink">#ff5c5cff</item>
        <item name="textColorLinkInverse">#ff0000ee</item>
        <item name="textColorAlertDialogListItem">@color/primary_text_light_disable_only</item>
        <item name="editTextColor">@color/primary_text_light</item>
        <item name="editTextBackground">@drawable/edit_text</item>
        <item name="textCursorDrawable">@null</item>
        <item name="textAppearance">@style/TextAppearance</item>
        <item name="textAppearanceInverse">@style/TextAppearance.Inverse</item>
        <item name="textAppearanceLarge">@style/TextAppearance.Large</item>
        <item name="textAppearanceLargeInverse">@style/TextAppearance.Large.Inverse</item>
        <item name="textAppearanceMedium">@style/TextAppearance.Medium</item>
        <item name="textAppearanceMediumInverse">@style/TextAppearance.Medium.Inverse</item>
        <item name="textAppearanceSmall">@style/TextAppearance.Small</item>
        <item name="textAppearanceSmallInverse">@style/TextAppearance.Small.Inverse</item>
        <item name="textAppearanceButton">@style/TextAppearance.Widget.Button</item>
        <item name="textAppearanceLargePopupMenu">@style/TextAppearance.Widget.PopupMenu.Large</item>
        <item name="textAppearanceSmallPopupMenu">@style/TextAppearance.Widget.PopupMenu.Small</item>
        <item name="textAppearanceListItem">?attr/textAppearanceLarge</item>
        <item name="textAppearanceListItemSmall">?attr/textAppearanceLarge</item>
        <item name="textAppearanceListItemSecondary">?attr/textAppearanceSmall</item>
        <item name="textAppearanceSearchResultTitle">@style/TextAppearance.SearchResult.Title</item>
        <item name="textAppearanceSearchResultSubtitle">@style/TextAppearance.SearchResult.Subtitle</item>
        <item name="textAppearancePopupMenuHeader">?attr/textAppearanceSmall</item>
        <item name="textCheckMark">@drawable/check_mark_classic</item>
        <item name="textCheckMarkInverse">@drawable/check_mark_classic</item>

        <!-- Lists -->
        <item name="listPreferredItemHeight">64dp</item>
        <item name="listPreferredItemHeightSmall">?attr/listPreferredItemHeight</item>
        <item name="listPreferredItemHeightLarge">?attr/listPreferredItemHeight</item>
        <item name="listPreferredItemPaddingLeft">6dp</item>
        <item name="listPreferredItemPaddingRight">6dp</item>
        <item name="listPreferredItemPaddingStart">6dp</item>
        <item name="listPreferredItemPaddingEnd">6dp</item>
        <item name="listDivider">@drawable/divider_horizontal_dark</item>
        <item name="listDividerAlertDialog">@drawable/divider_horizontal_bright</item>
        <item name="dividerHorizontal">?attr/listDivider</item>
        <item name="dividerVertical">?attr/listDivider</item>
        <item name="listChoiceIndicatorSingle">@drawable/btn_radio</item>
        <item name="listChoiceIndicatorMultiple">@drawable/check_box_classic</item>
        <item name="listChoiceBackgroundIndicator">@drawable/list_selector_background</item>
        <item name="activatedBackgroundIndicator">@drawable/activated_classic</item>
        <item name="selectableItemBackground">@drawable/list_selector_background</item>
        <item name="selectableItemBackgroundBorderless">?attr/selectableItemBackground</item>
        <item name="expandableListPreferredItemPaddingLeft">40dp</item>
        <item name="expandableListPreferredChildPaddingLeft">?attr/expandableListPreferredItemPaddingLeft</item>
        <item name="expandableListPreferredItemIndicatorLeft">3dp</item>
        <item name="expandableListPreferredItemIndicatorRight">0dp</item>
        <item name="expandableListPreferredChildIndicatorLeft">?attr/expandableListPreferredItemIndicatorLeft</item>
        <item name="expandableListPreferredChildIndicatorRight">?attr/expandableListPreferredItemIndicatorRight</item>
        <item name="galleryItemBackground">@drawable/gallery_item</item>
        <item name="detailsElementBackground">@drawable/menu_frame</item>

        <!-- Scroll bars -->
        <item name="scrollbarSize">10dp</item>
        <item name="scrollbarFadeDuration">250</item>
        <item name="scrollbarDefaultDelayBeforeFade">300</item>
        <item name="scrollbarThumbVertical">@drawable/scrollbar_classic</item>
        <item name="scrollbarThumbHorizontal">@drawable/scrollbar_classic</item>
        <item name="scrollbarTrackVertical">@null</item>
        <item name="scrollbarTrackHorizontal">@null</item>
        <item name="fastScrollThumbDrawable">?attr/scrollbarThumbVertical</item>
        <item name="fastScrollTrackDrawable">@null</item>
        <item name="fastScrollOverlayPosition">floating</item>
        <item name="fastScrollTextColor">@color/white</item>

        <!-- Windows -->
        <item name="windowBackground">@drawable/screen_background_dark</item>
        <item name="windowFrame">@null</item>
        <item name="windowContentOverlay">@drawable/title_shadow</item>
        <item name="windowNoTitle">false</item>
        <item name="windowFullscreen">false</item>
        <item name="windowIsFloating">false</item>
        <item name="windowIsTranslucent">false</item>
        <item name="windowShowWallpaper">false</item>
        <item name="windowActionBar">false</item>
        <item name="windowActionModeOverlay">false</item>
        <item name="windowCloseOnTouchOutside">false</item>
        <item name="windowTitleSize">25dp</item>
        <item name="windowTitleStyle">@style/WindowTitle</item>
        <item name="windowTitleBackgroundStyle">@style/WindowTitleBackground</item>
        <item name="windowAnimationStyle">@style/Animation.Activity</item>
        <item name="windowSoftInputMode">stateUnspecified|adjustUnspecified</item>
        <item name="windowOverscan">false</item>
        <item name="windowTranslucentStatus">false</item>
        <item name="windowTranslucentNavigation">false</item>
        <item name="windowContentTransitions">false</item>
        <item name="windowActivityTransitions">false</item>
        <item name="windowClipToOutline">false</item>
        <item name="windowBackgroundFallback">?attr/colorBackground</item>
        <item name="windowDrawsSystemBarBackgrounds">false</item>
        <item name="statusBarColor">@color/black</item>
        <item name="navigationBarColor">@color/black</item>
        <item name="backgroundDimEnabled">false</item>
        <item name="backgroundDimAmount">0.6</item>

        <!-- Dialogs and menus -->
        <item name="dialogTheme">@style/Theme.Dialog</item>
        <item name="alertDialogTheme">@style/Theme.Dialog.Alert</item>
        <item name="alertDialogStyle">@style/AlertDialog</item>
        <item name="alertDialogIcon">@drawable/ic_dialog_alert</item>
        <item name="dialogTitleLayout">@layout/dialog_title_classic</item>
        <item name="dialogPreferredPadding">16dp</item>
        <item name="dialogCornerRadius">0dp</item>
        <item name="buttonCornerRadius">0dp</item>
        <item name="datePickerDialogTheme">?attr/alertDialogTheme</item>
        <item name="timePickerDialogTheme">?attr/alertDialogTheme</item>
        <item name="panelBackground">@drawable/menu_panel_classic</item>
        <item name="panelFullBackground">@drawable/menu_panel_classic</item>
        <item name="panelColorBackground">@color/black</item>
        <item name="panelColorForeground">?attr/textColorPrimary</item>
        <item name="panelTextAppearance">?attr/textAppearance</item>
        <item name="menuItemLayout">@layout/menu_item_classic</item>

        <!-- Action bar -->
        <item name="actionBarSize">@dimen/holo_bar_height</item>
        <item name="actionBarStyle">@style/Widget.ActionBar</item>
        <item name="actionBarSplitStyle">?attr/actionBarStyle</item>
        <item name="actionBarWidgetTheme">@null</item>
        <item name="actionBarTheme">@null</item>
        <item name="actionBarPopupTheme">?attr/popupTheme</item>
        <item name="popupTheme">@null</item>
        <item name="actionModeSplitBackground">@null</item>
        <item name="actionModeCutDrawable">@drawable/ic_menu_cut</item>
        <item name="actionModeCopyDrawable">@drawable/ic_menu_copy</item>
        <item name="actionModePasteDrawable">@drawable/ic_menu_paste</item>
        <item name="actionModeSelectAllDrawable">@drawable/ic_menu_set_as</item>
        <item name="actionModeShareDrawable">@drawable/ic_menu_share</item>
        <item name="actionModeFindDrawable">@drawable/ic_menu_search</item>
        <item name="actionModeWebSearchDrawable">@drawable/ic_menu_search</item>
        <item name="contextPopupMenuStyle">?attr/popupMenuStyle</item>
        <item name="actionBarDivider">?attr/dividerVertical</item>
        <item name="actionBarItemBackground">?attr/selectableItemBackground</item>
        <item name="actionMenuTextAppearance">@style/TextAppearance.Holo.Widget.ActionBar.Menu</item>
        <item name="actionMenuTextColor">?attr/textColorPrimary</item>
        <item name="actionOverflowMenuStyle">?attr/popupMenuStyle</item>
        <item name="actionDropDownStyle">@style/Widget.Holo.Spinner</item>
        <item name="homeAsUpIndicator">@drawable/up_holo</item>
        <item name="actionModeStyle">@style/Widget.Holo.ActionMode</item>
        <item name="actionModeBackground">@drawable/bar_holo_mode</item>
        <item name="actionModeCloseButtonStyle">@style/Widget.ActionButton.CloseMode</item>
        <item name="actionModeCloseDrawable">@drawable/done_holo</item>
        <item name="toolbarStyle">@style/Widget.Toolbar</item>
        <item name="preferenceLayout">@layout/preference_classic</item>
        <item name="preferenceCategoryLayout">@layout/preference_category</item>
        <item name="preferenceLayoutChild">@layout/preference_child</item>
        <item name="preferenceStyle">@style/Preference</item>
        <item name="preferenceScreenStyle">@style/Preference</item>
        <item name="preferenceFragmentStyle">@style/PreferenceFragment</item>
        <item name="preferenceCategoryStyle">@style/Preference.Category</item>
        <item name="preferenceInformationStyle">@style/Preference.Information</item>
        <item name="checkBoxPreferenceStyle">@style/Preference.CheckBox</item>
        <item name="switchPreferenceStyle">@style/Preference.Switch</item>
        <item name="dialogPreferenceStyle">@style/Preference.Dialog</item>
        <item name="yesNoPreferenceStyle">@style/Preference.YesNo</item>
        <item name="editTextPreferenceStyle">@style/Preference.EditText</item>
        <item name="ringtonePreferenceStyle">@style/Preference.Ringtone</item>
        <item name="searchViewStyle">@style/Widget.SearchView</item>
        <item name="datePickerStyle">@style/Widget.DatePicker</item>
        <item name="timePickerStyle">@style/Widget.TimePicker</item>
        <item name="numberPickerStyle">@style/Widget.NumberPicker</item>
        <item name="calendarViewStyle">@style/Widget.CalendarView</item>
        <item name="quickContactBadgeStyleWindowSmall">@style/Widget.QuickContactBadge</item>
        <item name="quickContactBadgeStyleWindowMedium">@style/Widget.QuickContactBadge</item>
        <item name="quickContactBadgeStyleWindowLarge">@style/Widget.QuickContactBadge</item>
        <item name="quickContactBadgeStyleSmallWindowSmall">@style/Widget.QuickContactBadge</item>
        <item name="quickContactBadgeStyleSmallWindowMedium">@style/Widget.QuickContactBadge</item>
        <item name="quickContactBadgeStyleSmallWindowLarge">@style/Widget.QuickContactBadge</item>

        <!-- Widgets -->
        <item name="buttonStyle">@style/Widget.Button</item>
        <item name="buttonStyleSmall">@style/Widget.Button.Small</item>
        <item name="buttonStyleInset">@style/Widget.Button.Inset</item>
        <item name="buttonStyleToggle">@style/Widget.Button.Toggle</item>
        <item name="checkboxStyle">@style/Widget.CompoundButton.CheckBox</item>
        <item name="radioButtonStyle">@style/Widget.CompoundButton.RadioButton</item>
        <item name="starStyle">@style/Widget.CompoundButton.Star</item>
        <item name="editTextStyle">@style/Widget.EditText</item>
        <item name="autoCompleteTextViewStyle">@style/Widget.AutoCompleteTextView</item>
        <item name="imageButtonStyle">@style/Widget.ImageButton</item>
        <item name="listViewStyle">@style/Widget.ListView</item>
        <item name="dropDownListViewStyle">@style/Widget.ListView.DropDown</item>
        <item name="expandableListViewStyle">@style/Widget.ExpandableListView</item>
        <item name="gridViewStyle">@style/Widget.GridView</item>
        <item name="progressBarStyle">@style/Widget.ProgressBar</item>
        <item name="progressBarStyleHorizontal">@style/Widget.ProgressBar.Horizontal</item>
        <item name="progressBarStyleSmall">@style/Widget.ProgressBar.Small</item>
        <item name="progressBarStyleSmallTitle">@style/Widget.ProgressBar.Small</item>
        <item name="progressBarStyleLarge">@style/Widget.ProgressBar.Large</item>
        <item name="progressBarStyleInverse">@style/Widget.ProgressBar</item>
        <item name="progressBarStyleSmallInverse">@style/Widget.ProgressBar.Small</item>
        <item name="progressBarStyleLargeInverse">@style/Widget.ProgressBar.Large</item>
        <item name="seekBarStyle">@style/Widget.SeekBar</item>
        <item name="ratingBarStyle">@style/Widget.RatingBar</item>
        <item name="ratingBarStyleIndicator">@style/Widget.RatingBar.Indicator</item>
        <item name="ratingBarStyleSmall">@style/Widget.RatingBar.Small</item>
        <item name="spinnerStyle">@style/Widget.Spinner</item>
        <item name="spinnerItemStyle">@style/Widget.TextView.SpinnerItem</item>
        <item name="spinnerDropDownItemStyle">@style/Widget.DropDownItem.Spinner</item>
        <item name="dropDownItemStyle">@style/Widget.DropDownItem</item>
        <item name="tabWidgetStyle">@style/Widget.TabWidget</item>
        <item name="listPopupWindowStyle">@style/Widget.ListPopupWindow</item>
        <item name="popupMenuStyle">@style/Widget.PopupMenu</item>
        <item name="listSeparatorTextViewStyle">@style/Widget.TextView.ListSeparator</item>
        <item name="actionButtonStyle">@style/Widget.ActionButton</item>
        <item name="actionOverflowButtonStyle">@style/Widget.ActionButton.Overflow</item>
        <item name="actionBarTabStyle">@style/Widget.ActionBar.TabView</item>
        <item name="actionBarTabBarStyle">@style/Widget.ActionBar.TabBar</item>
        <item name="actionBarTabTextStyle">@style/Widget.ActionBar.TabText</item>
        <item name="textViewStyle">@style/Widget.TextView</item>
        <item name="absListViewStyle">@style/Widget.AbsListView</item>
        <item name="listViewWhiteStyle">@style/Widget.ListView.White</item>
        <item name="expandableListViewWhiteStyle">@style/Widget.ExpandableListView</item>
        <item name="galleryStyle">@style/Widget.Gallery</item>
        <item name="imageWellStyle">@style/Widget.ImageWell</item>
        <item name="popupWindowStyle">@style/Widget.PopupWindow</item>
        <item name="scrollViewStyle">@style/Widget.ScrollView</item>
        <item name="horizontalScrollViewStyle">@style/Widget.HorizontalScrollView</item>
        <item name="webViewStyle">@style/Widget.WebView</item>
        <item name="dropDownSpinnerStyle">@style/Widget.Spinner.DropDown</item>
        <item name="checkedTextViewStyle">@style/Widget.CheckedTextView</item>
        <item name="switchStyle">@style/Widget.Holo.CompoundButton.Switch</item>
        <item name="dropDownHintAppearance">@style/TextAppearance.Widget.DropDownHint</item>
        <item name="borderlessButtonStyle">?attr/buttonStyle</item>
        <item name="buttonBarStyle">@style/ButtonBar</item>
        <item name="segmentedButtonStyle">?attr/buttonStyle</item>
        <item name="buttonBarButtonStyle">?attr/buttonStyle</item>
        <item name="buttonBarPositiveButtonStyle">?attr/buttonBarButtonStyle</item>
        <item name="buttonBarNegativeButtonStyle">?attr/buttonBarButtonStyle</item>
        <item name="buttonBarNeutralButtonStyle">?attr/buttonBarButtonStyle</item>
        <item name="tabIndicatorLayout">@layout/tab_indicator_classic</item>
    </style>

    <style name="Theme.Light">
        <item name="colorControlNormal">#99000000</item>
        <item name="isLightTheme">true</item>
        <item name="colorForeground">@color/black</item>
        <item name="colorForegroundInverse">@color/white</item>
        <item name="colorBackground">@color/background_light</item>
        <item name="windowBackground">@drawable/screen_background_light</item>
        <item name="textColorPrimary">@color/primary_text_light</item>
        <item name="textColorSecondary">@color/secondary_text_light</item>
        <item name="textColorTertiary">@color/tertiary_text_light</item>
        <item name="textColorPrimaryInverse">@color/primary_text_dark</item>
        <item name="textColorSecondaryInverse">@color/secondary_text_dark</item>
        <item name="textColorTertiaryInverse">@color/tertiary_text_dark</item>
        <item name="textColorPrimaryDisableOnly">@color/primary_text_light_disable_only</item>
        <item name="textColorPrimaryInverseDisableOnly">@color/primary_text_dark_disable_only</item>
        <item name="textColorPrimaryNoDisable">@color/primary_text_light_nodisable</item>
        <item name="textColorSecondaryNoDisable">@color/secondary_text_light_nodisable</item>
        <item name="textColorPrimaryInverseNoDisable">@color/primary_text_dark_nodisable</item>
        <item name="textColorSecondaryInverseNoDisable">@color/secondary_text_dark_nodisable</item>
        <item name="textColorLink">#ff0000ee</item>
        <item name="textColorLinkInverse">#ff5c5cff</item>
        <item name="listDivider">@drawable/divider_horizontal_bright</item>
    </style>

    <style name="Theme.Black">
        <item name="windowBackground">@color/black</item>
        <item name="colorBackground">@color/black</item>
    </style>

    <style name="Theme.Translucent">
        <item name="windowBackground">@color/transparent</item>
        <item name="colorBackgroundCacheHint">@null</item>
        <item name="windowIsTranslucent">true</item>
        <item name="windowAnimationStyle">@style/Animation.Translucent</item>
    </style>

    <style name="Theme.Translucent.NoTitleBar">
        <item name="windowNoTitle">true</item>
        <item name="windowContentOverlay">@null</item>
    </style>

    <style name="Theme.NoDisplay">
        <item name="windowBackground">@null</item>
        <item name="windowContentOverlay">@null</item>
        <item name="windowIsTranslucent">true</item>
        <item name="windowAnimationStyle">@null</item>
        <item name="windowDisablePreview">true</item>
        <item name="windowNoDisplay">true</item>
    </style>

    <style name="Theme.WallpaperSettings">
        <item name="windowBackground">@drawable/screen_background_dark_transparent</item>
        <item name="colorBackgroundCacheHint">@null</item>
        <item name="windowIsTranslucent">true</item>
    </style>

    <style name="Theme.Light.WallpaperSettings">
        <item name="windowBackground">@drawable/screen_background_light_transparent</item>
        <item name="colorBackgroundCacheHint">@null</item>
        <item name="windowIsTranslucent">true</item>
    </style>

    <style name="Theme.InputMethod" parent="Theme.Panel">
        <item name="windowAnimationStyle">@style/Animation.InputMethod</item>
    </style>

    <style name="Theme.Dialog">
        <item name="windowIsFloating">true</item>
        <item name="windowActionBar">false</item>
        <item name="windowContentOverlay">@null</item>
        <item name="windowAnimationStyle">@style/Animation.Dialog</item>
        <item name="windowSoftInputMode">stateUnspecified|adjustPan</item>
        <item name="backgroundDimEnabled">true</item>
        <item name="colorBackgroundCacheHint">@null</item>
        <item name="windowBackground">@drawable/dialog_frame</item>
        <item name="windowTitleStyle">@style/DialogTitle</item>
        <item name="listPreferredItemPaddingLeft">10dp</item>
        <item name="listPreferredItemPaddingRight">10dp</item>
        <item name="listPreferredItemPaddingStart">10dp</item>
        <item name="listPreferredItemPaddingEnd">10dp</item>
    </style>

    <style name="Theme.Dialog.Alert">
        <item name="windowMinWidthMajor">@dimen/dialog_min_width_major</item>
        <item name="windowMinWidthMinor">@dimen/dialog_min_width_minor</item>
        <item name="windowBackground">@color/transparent</item>
    </style>
</resources>
