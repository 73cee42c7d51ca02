<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Widget" parent="">
        <item name="textAppearance">?attr/textAppearance</item>
    </style>

    <style name="Widget.TextView">
        <item name="textAppearance">?attr/textAppearanceSmall</item>
    </style>

    <style name="Widget.TextView.SpinnerItem">
        <item name="textAppearance">@style/TextAppearance.Widget.TextView.SpinnerItem</item>
    </style>

    <style name="Widget.TextView.ListSeparator">
        <item name="layout_width">match_parent</item>
        <item name="layout_height">wrap_content</item>
        <item name="background">@drawable/dark_header</item>
        <item name="textStyle">bold</item>
        <item name="textColor">?attr/textColorSecondary</item>
        <item name="textSize">14sp</item>
        <item name="gravity">center_vertical</item>
        <item name="paddingLeft">8dp</item>
    </style>

    <style name="Widget.CheckedTextView" parent="Widget.TextView" />

    <style name="Widget.EditText">
        <item name="focusable">true</item>
        <item name="focusableInTouchMode">true</item>
        <item name="clickable">true</item>
        <item name="background">?attr/editTextBackground</item>
        <item name="textAppearance">?attr/textAppearanceMediumInverse</item>
        <item name="textColor">?attr/editTextColor</item>
        <item name="gravity">center_vertical</item>
    </style>

    <style name="Widget.AutoCompleteTextView" parent="Widget.EditText">
        <item name="completionThreshold">2</item>
        <item name="dropDownSelector">?attr/listChoiceBackgroundIndicator</item>
        <item name="popupBackground">@drawable/spinner_dropdown_background</item>
        <item name="dropDownWidth">wrap_content</item>
    </style>

    <!-- Buttons -->
    <style name="Widget.Button">
        <item name="background">@drawable/btn_default</item>
        <item name="focusable">true</item>
        <item name="clickable">true</item>
        <item name="textAppearance">?attr/textAppearanceSmallInverse</item>
        <item name="textColor">@color/primary_text_light</item>
        <item name="gravity">center</item>
    </style>

    <style name="Widget.Button.Small">
        <item name="background">@drawable/btn_default_small</item>
    </style>

    <style name="Widget.Button.Toggle">
        <item name="background">@drawable/toggle_classic</item>
        <item name="textOn">@string/on</item>
        <item name="textOff">@string/off</item>
        <item name="disabledAlpha">?attr/disabledAlpha</item>
    </style>

    <style name="Widget.ImageButton">
        <item name="background">@drawable/btn_default</item>
        <item name="focusable">true</item>
        <item name="clickable">true</item>
        <item name="scaleType">center</item>
    </style>

    <style name="Widget.ImageWell">
        <item name="background">@drawable/picture_frame</item>
    </style>

    <style name="Widget.CompoundButton">
        <item name="focusable">true</item>
        <item name="clickable">true</item>
        <item name="textAppearance">?attr/textAppearance</item>
        <item name="textColor">?attr/textColorPrimaryDisableOnly</item>
        <item name="gravity">center_vertical</item>
    </style>

    <style name="Widget.CompoundButton.CheckBox">
        <item name="button">?attr/listChoiceIndicatorMultiple</item>
        <item name="background">@drawable/button_label_classic</item>
    </style>

    <style name="Widget.CompoundButton.RadioButton">
        <item name="button">?attr/listChoiceIndicatorSingle</item>
        <item name="background">@drawable/button_label_classic</item>
    </style>

    <style name="Widget.CompoundButton.Star">
        <item name="button">@drawable/btn_star</item>
        <item name="background">@drawable/button_label_classic</item>
    </style>

    <style name="ButtonBar" parent="">
        <item name="background">@drawable/bottom_bar</item>
        <item name="paddingTop">5dp</item>
        <item name="paddingBottom">1dp</item>
        <item name="paddingLeft">4dp</item>
        <item name="paddingRight">4dp</item>
    </style>

    <style name="MediaButton" parent="">
        <item name="background">@null</item>
        <item name="layout_width">71dp</item>
        <item name="layout_height">52dp</item>
    </style>

    <style name="MediaButton.Previous">
        <item name="src">@drawable/ic_media_previous</item>
    </style>

    <style name="MediaButton.Next">
        <item name="src">@drawable/ic_media_next</item>
    </style>

    <style name="MediaButton.Play">
        <item name="src">@drawable/ic_media_play</item>
    </style>

    <style name="MediaButton.Pause">
        <item name="src">@drawable/ic_media_pause</item>
    </style>

    <style name="MediaButton.Ffwd">
        <item name="src">@drawable/ic_media_ff</item>
    </style>

    <style name="MediaButton.Rew">
        <item name="src">@drawable/ic_media_rew</item>
    </style>

    <!-- Progress -->
    <style name="Widget.ProgressBar">
        <item name="indeterminateOnly">true</item>
        <item name="indeterminateDrawable">@drawable/wheel_classic</item>
        <item name="indeterminateBehavior">repeat</item>
        <item name="indeterminateDuration">3500</item>
        <item name="minWidth">48dp</item>
        <item name="maxWidth">48dp</item>
        <item name="minHeight">48dp</item>
        <item name="maxHeight">48dp</item>
    </style>

    <style name="Widget.ProgressBar.Large">
        <item name="minWidth">76dp</item>
        <item name="maxWidth">76dp</item>
        <item name="minHeight">76dp</item>
        <item name="maxHeight">76dp</item>
    </style>

    <style name="Widget.ProgressBar.Small">
        <item name="minWidth">16dp</item>
        <item name="maxWidth">16dp</item>
        <item name="minHeight">16dp</item>
        <item name="maxHeight">16dp</item>
    </style>

    <style name="Widget.ProgressBar.Horizontal">
        <item name="indeterminateOnly">false</item>
        <item name="progressDrawable">@drawable/progress_horizontal</item>
        <item name="indeterminateDrawable">@drawable/progress_indeterminate_horizontal</item>
        <item name="minHeight">20dp</item>
        <item name="maxHeight">20dp</item>
    </style>

    <style name="Widget.SeekBar">
        <item name="indeterminateOnly">false</item>
        <item name="progressDrawable">@drawable/progress_horizontal</item>
        <item name="indeterminateDrawable">@drawable/progress_horizontal</item>
        <item name="minHeight">20dp</item>
        <item name="maxHeight">20dp</item>
        <item name="thumb">@drawable/seek_thumb_classic</item>
        <item name="thumbOffset">8dp</item>
        <item name="focusable">true</item>
    </style>

    <style name="Widget.RatingBar">
        <item name="indeterminateOnly">false</item>
        <item name="progressDrawable">@drawable/rating_classic</item>
        <item name="indeterminateDrawable">@drawable/rating_classic</item>
        <item name="minHeight">57dp</item>
        <item name="maxHeight">57dp</item>
        <item name="thumb">@null</item>
    </style>

    <style name="Widget.RatingBar.Indicator">
        <item name="progressDrawable">@drawable/rating_classic_medium</item>
        <item name="indeterminateDrawable">@drawable/rating_classic_medium</item>
        <item name="minHeight">38dp</item>
        <item name="maxHeight">38dp</item>
        <item name="isIndicator">true</item>
    </style>

    <style name="Widget.RatingBar.Small">
        <item name="progressDrawable">@drawable/rating_classic_small</item>
        <item name="indeterminateDrawable">@drawable/rating_classic_small</item>
        <item name="minHeight">14dp</item>
        <item name="maxHeight">14dp</item>
        <item name="isIndicator">true</item>
    </style>

    <!-- Lists and scrolling -->
    <style name="Widget.ScrollView">
        <item name="scrollbars">vertical</item>
        <item name="fadingEdge">vertical</item>
    </style>

    <style name="Widget.HorizontalScrollView">
        <item name="scrollbars">horizontal</item>
        <item name="fadingEdge">horizontal</item>
    </style>

    <style name="Widget.WebView">
        <item name="focusable">true</item>
        <item name="focusableInTouchMode">true</item>
        <item name="scrollbars">horizontal|vertical</item>
    </style>

    <style name="Widget.AbsListView">
        <item name="scrollbars">vertical</item>
        <item name="fadingEdge">vertical</item>
    </style>

    <style name="Widget.ListView" parent="Widget.AbsListView">
        <item name="listSelector">?attr/listChoiceBackgroundIndicator</item>
        <item name="cacheColorHint">?attr/colorBackgroundCacheHint</item>
        <item name="divider">?attr/listDivider</item>
    </style>

    <style name="Widget.ListView.White">
        <item name="divider">@drawable/divider_horizontal_bright</item>
    </style>

    <style name="Widget.ListView.DropDown">
        <item name="cacheColorHint">@null</item>
        <item name="divider">@drawable/divider_horizontal_bright</item>
    </style>

    <style name="Widget.ExpandableListView" parent="Widget.ListView">
        <item name="groupIndicator">@drawable/expander_classic</item>
        <item name="indicatorLeft">?attr/expandableListPreferredItemIndicatorLeft</item>
        <item name="indicatorRight">?attr/expandableListPreferredItemIndicatorRight</item>
        <item name="childDivider">?attr/listDivider</item>
    </style>

    <style name="Widget.GridView" parent="Widget.AbsListView">
        <item name="listSelector">?attr/listChoiceBackgroundIndicator</item>
    </style>

    <style name="Widget.Gallery">
        <item name="fadingEdge">none</item>
        <item name="gravity">center_vertical</item>
        <item name="spacing">-20dp</item>
        <item name="unselectedAlpha">0.85</item>
    </style>

    <style name="Widget.TabWidget">
        <item name="textAppearance">@style/TextAppearance.Widget.TabWidget</item>
        <item name="tabStripEnabled">true</item>
        <item name="tabStripLeft">@drawable/tab_strip_classic</item>
        <item name="tabStripRight">@drawable/tab_strip_classic</item>
    </style>

    <!-- Spinners and popups -->
    <style name="Widget.Spinner">
        <item name="background">@drawable/btn_dropdown</item>
        <item name="clickable">true</item>
        <item name="spinnerMode">dialog</item>
        <item name="dropDownSelector">?attr/listChoiceBackgroundIndicator</item>
        <item name="popupBackground">@drawable/spinner_dropdown_background</item>
        <item name="dropDownWidth">wrap_content</item>
        <item name="gravity">left|center_vertical</item>
    </style>

    <style name="Widget.Spinner.DropDown">
        <item name="spinnerMode">dropdown</item>
    </style>

    <style name="Widget.DropDownItem">
        <item name="textAppearance">@style/TextAppearance.Widget.DropDownItem</item>
        <item name="paddingLeft">6dp</item>
        <item name="paddingRight">6dp</item>
        <item name="gravity">center_vertical</item>
    </style>

    <style name="Widget.DropDownItem.Spinner">
        <item name="checkMark">?attr/listChoiceIndicatorSingle</item>
    </style>

    <style name="Widget.PopupWindow">
        <item name="popupBackground">@drawable/editbox_dropdown_dark_frame</item>
    </style>

    <style name="Widget.ListPopupWindow">
        <item name="popupBackground">@drawable/spinner_dropdown_background</item>
        <item name="dropDownSelector">?attr/listChoiceBackgroundIndicator</item>
        <item name="dropDownWidth">wrap_content</item>
    </style>

    <style name="Widget.PopupMenu" parent="Widget.ListPopupWindow">
        <item name="popupBackground">@drawable/menu_frame</item>
    </style>

    <!-- Window furniture -->
    <style name="WindowTitle" parent="">
        <item name="singleLine">true</item>
        <item name="textAppearance">@style/TextAppearance.WindowTitle</item>
        <item name="shadowColor">#bb000000</item>
        <item name="shadowRadius">2.75</item>
    </style>

    <style name="WindowTitleBackground" parent="">
        <item name="background">@drawable/title_bar</item>
    </style>

    <style name="DialogTitle" parent="">
        <item name="maxLines">1</item>
        <item name="textAppearance">@style/TextAppearance.DialogWindowTitle</item>
    </style>

    <style name="AlertDialog" parent="">
        <item name="layout">@layout/alert_classic</item>
        <item name="alertItemLayout">@layout/select_dialog_item</item>
        <item name="alertSingleChoiceLayout">@layout/select_dialog_singlechoice</item>
        <item name="alertMultiChoiceLayout">@layout/select_dialog_multichoice</item>
    </style>

    <style name="Widget.ActionBar">
        <item name="background">@drawable/title_bar_tall</item>
        <item name="height">?attr/actionBarSize</item>
        <item name="displayOptions">useLogo|showHome|showTitle</item>
        <item name="titleTextStyle">@style/TextAppearance.Holo.Widget.ActionBar.Title</item>
        <item name="subtitleTextStyle">@style/TextAppearance.Holo.Widget.ActionBar.Subtitle</item>
    </style>

    <style name="Widget.ActionButton">
        <item name="background">?attr/actionBarItemBackground</item>
        <item name="minWidth">56dp</item>
        <item name="paddingLeft">12dp</item>
        <item name="paddingRight">12dp</item>
        <item name="gravity">center</item>
        <item name="scaleType">center</item>
        <item name="maxLines">2</item>
    </style>

    <style name="Widget.ActionButton.Overflow">
        <item name="src">@drawable/overflow_holo</item>
        <item name="contentDescription">@string/more_options</item>
    </style>

    <style name="Widget.ActionButton.CloseMode">
        <item name="src">?attr/actionModeCloseDrawable</item>
        <item name="contentDescription">@string/done</item>
    </style>

    <style name="Widget.ActionBar.TabBar" parent="">
        <item name="divider">?attr/actionBarDivider</item>
        <item name="showDividers">middle</item>
        <item name="dividerPadding">12dp</item>
    </style>

    <style name="Widget.ActionBar.TabView" parent="">
        <item name="background">@drawable/tab_holo</item>
        <item name="gravity">center</item>
        <item name="paddingLeft">16dp</item>
        <item name="paddingRight">16dp</item>
    </style>

    <style name="Widget.ActionBar.TabText" parent="">
        <item name="textAppearance">?attr/textAppearanceSmall</item>
        <item name="textColor">?attr/textColorPrimary</item>
        <item name="textSize">12sp</item>
        <item name="textStyle">bold</item>
        <item name="textAllCaps">true</item>
        <item name="ellipsize">end</item>
        <item name="maxLines">2</item>
    </style>

    <style name="Widget.Toolbar">
        <item name="titleTextAppearance">@style/TextAppearance.Material.Widget.Toolbar.Title</item>
        <item name="subtitleTextAppearance">@style/TextAppearance.Material.Widget.Toolbar.Subtitle</item>
        <item name="minHeight">?attr/actionBarSize</item>
        <item name="contentInsetStart">16dp</item>
    </style>

    <style name="Animation" parent="" />

    <style name="Animation.Dialog">
        <item name="windowEnterAnimation">@anim/fade_in</item>
        <item name="windowExitAnimation">@anim/fade_out</item>
    </style>

    <style name="Animation.Toast">
        <item name="windowEnterAnimation">@anim/fade_in</item>
        <item name="windowExitAnimation">@anim/fade_out</item>
    </style>
</resources>
