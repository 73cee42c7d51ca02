<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="TextAppearance.Holo.DialogWindowTitle" parent="TextAppearance.Large">
        <item name="textColor">@color/holo_blue_light</item>
    </style>

    <style name="TextAppearance.Holo.Widget.Button" parent="TextAppearance.Small">
        <item name="textColor">?attr/textColorPrimary</item>
    </style>

    <style name="TextAppearance.Holo.Widget.EditText" parent="TextAppearance">
        <item name="textColor">?attr/editTextColor</item>
    </style>

    <style name="TextAppearance.Holo.Widget.DropDownItem" parent="TextAppearance">
        <item name="textColor">?attr/textColorPrimaryDisableOnly</item>
    </style>

    <style name="TextAppearance.Holo.Widget.TextView.SpinnerItem" parent="TextAppearance">
        <item name="textColor">?attr/textColorPrimaryDisableOnly</item>
    </style>

    <style name="TextAppearance.Holo.Widget.PopupMenu.Large" parent="TextAppearance.Medium" />

    <style name="TextAppearance.Holo.Widget.ActionBar.Title" parent="TextAppearance">
        <item name="textSize">@dimen/holo_bar_title</item>
    </style>

    <style name="TextAppearance.Holo.Widget.ActionBar.Title.Inverse">
        <item name="textColor">?attr/textColorPrimaryInverse</item>
    </style>

    <style name="TextAppearance.Holo.Widget.ActionBar.Subtitle" parent="TextAppearance.Small">
        <item name="textSize">@dimen/holo_bar_subtitle</item>
    </style>

    <style name="TextAppearance.Holo.Widget.ActionBar.Subtitle.Inverse">
        <item name="textColor">?attr/textColorSecondaryInverse</item>
    </style>

    <style name="TextAppearance.Holo.Widget.ActionBar.Menu" parent="TextAppearance">
        <item name="textSize">12sp</item>
        <item name="textStyle">bold</item>
        <item name="textColor">?attr/actionMenuTextColor</item>
        <item name="textAllCaps">true</item>
    </style>

    <style name="Widget.Holo.TextView.SpinnerItem" parent="Widget.TextView">
        <item name="textAppearance">@style/TextAppearance.Holo.Widget.TextView.SpinnerItem</item>
        <item name="paddingLeft">8dp</item>
        <item name="paddingRight">8dp</item>
    </style>

    <style name="Widget.Holo.TextView.ListSeparator" parent="Widget.TextView.ListSeparator">
        <item name="background">@drawable/section_holo</item>
        <item name="textAllCaps">true</item>
    </style>

    <style name="Widget.Holo.EditText" parent="Widget.EditText">
        <item name="textAppearance">?attr/textAppearanceMedium</item>
    </style>

    <style name="Widget.Holo.AutoCompleteTextView" parent="Widget.AutoCompleteTextView">
        <item name="textAppearance">?attr/textAppearanceMedium</item>
        <item name="popupBackground">?attr/panelBackground</item>
    </style>

    <!-- Buttons -->
    <style name="Widget.Holo.Button" parent="Widget.Button">
        <item name="background">@drawable/button_holo</item>
        <item name="textAppearance">?attr/textAppearanceMedium</item>
        <item name="textColor">?attr/textColorPrimary</item>
        <item name="minHeight">48dp</item>
        <item name="minWidth">64dp</item>
    </style>

    <style name="Widget.Holo.Button.Small">
        <item name="textAppearance">?attr/textAppearanceSmall</item>
        <item name="minWidth">48dp</item>
    </style>

    <style name="Widget.Holo.Button.Inset" />

    <style name="Widget.Holo.Button.Borderless">
        <item name="background">?attr/selectableItemBackground</item>
        <item name="paddingLeft">4dp</item>
        <item name="paddingRight">4dp</item>
    </style>

    <style name="Widget.Holo.Button.Borderless.Small">
        <item name="textSize">14sp</item>
    </style>

    <style name="Widget.Holo.Button.Toggle">
        <item name="background">@drawable/toggle_holo</item>
        <item name="textAppearance">?attr/textAppearanceSmall</item>
        <item name="textOn">@string/on</item>
        <item name="textOff">@string/off</item>
        <item name="disabledAlpha">?attr/disabledAlpha</item>
    </style>

    <style name="Widget.Holo.ImageButton" parent="Widget.ImageButton">
        <item name="background">@drawable/button_holo</item>
    </style>

    <style name="Widget.Holo.CompoundButton.CheckBox" parent="Widget.CompoundButton">
        <item name="button">@drawable/check_box_holo</item>
        <item name="background">@drawable/button_label_holo</item>
    </style>

    <style name="Widget.Holo.CompoundButton.RadioButton" parent="Widget.CompoundButton">
        <item name="button">@drawable/radio_holo</item>
        <item name="background">@drawable/button_label_holo</item>
    </style>

    <style name="Widget.Holo.CompoundButton.Star" parent="Widget.CompoundButton">
        <item name="button">@drawable/star_holo</item>
        <item name="background">@drawable/button_label_holo</item>
    </style>

    <style name="Widget.Holo.CompoundButton.Switch" parent="Widget.CompoundButton">
        <item name="track">@drawable/switch_track_holo</item>
        <item name="thumb">@drawable/switch_thumb_holo</item>
        <item name="switchTextAppearance">@style/TextAppearance.Holo.Widget.Button</item>
        <item name="textOn">@string/on</item>
        <item name="textOff">@string/off</item>
        <item name="showText">true</item>
        <item name="thumbTextPadding">12dp</item>
        <item name="switchMinWidth">96dp</item>
        <item name="switchPadding">16dp</item>
    </style>

    <style name="Holo.ButtonBar" parent="">
        <item name="divider">?attr/dividerVertical</item>
        <item name="showDividers">middle</item>
        <item name="dividerPadding">12dp</item>
    </style>

    <style name="Holo.ButtonBar.AlertDialog">
        <item name="dividerPadding">0dp</item>
    </style>

    <style name="Holo.SegmentedButton" parent="">
        <item name="background">?attr/selectableItemBackground</item>
    </style>

    <!-- Progress -->
    <style name="Widget.Holo.ProgressBar" parent="Widget.ProgressBar">
        <item name="indeterminateDrawable">@drawable/wheel_holo</item>
    </style>

    <style name="Widget.Holo.ProgressBar.Large">
        <item name="minWidth">76dp</item>
        <item name="maxWidth">76dp</item>
        <item name="minHeight">76dp</item>
        <item name="maxHeight">76dp</item>
    </style>

    <style name="Widget.Holo.ProgressBar.Small">
        <item name="minWidth">16dp</item>
        <item name="maxWidth">16dp</item>
        <item name="minHeight">16dp</item>
        <item name="maxHeight">16dp</item>
    </style>

    <style name="Widget.Holo.ProgressBar.Inverse" />

    <style name="Widget.Holo.ProgressBar.Large.Inverse" />

    <style name="Widget.Holo.ProgressBar.Small.Inverse" />

    <style name="Widget.Holo.ProgressBar.Horizontal" parent="Widget.ProgressBar.Horizontal">
        <item name="progressDrawable">@drawable/progress_holo</item>
        <item name="indeterminateDrawable">@drawable/progress_indeterminate_holo</item>
        <item name="minHeight">16dp</item>
        <item name="maxHeight">16dp</item>
    </style>

    <style name="Widget.Holo.SeekBar" parent="Widget.SeekBar">
        <item name="progressDrawable">@drawable/seek_track_holo</item>
        <item name="indeterminateDrawable">@drawable/seek_track_holo</item>
        <item name="minHeight">13dp</item>
        <item name="maxHeight">13dp</item>
        <item name="thumb">@drawable/seek_thumb_holo</item>
        <item name="thumbOffset">16dp</item>
        <item name="paddingLeft">16dp</item>
        <item name="paddingRight">16dp</item>
    </style>

    <style name="Widget.Holo.RatingBar" parent="Widget.RatingBar">
        <item name="progressDrawable">@drawable/rating_holo</item>
        <item name="indeterminateDrawable">@drawable/rating_holo</item>
        <item name="minHeight">48dp</item>
        <item name="maxHeight">48dp</item>
    </style>

    <style name="Widget.Holo.RatingBar.Indicator">
        <item name="progressDrawable">@drawable/rating_holo_medium</item>
        <item name="indeterminateDrawable">@drawable/rating_holo_medium</item>
        <item name="minHeight">35dp</item>
        <item name="maxHeight">35dp</item>
        <item name="isIndicator">true</item>
    </style>

    <style name="Widget.Holo.RatingBar.Small">
        <item name="progressDrawable">@drawable/rating_holo_small</item>
        <item name="indeterminateDrawable">@drawable/rating_holo_small</item>
        <item name="minHeight">16dp</item>
        <item name="maxHeight">16dp</item>
        <item name="isIndicator">true</item>
    </style>

    <!-- Lists, spinners and popups -->
    <style name="Widget.Holo.ListView.DropDown" parent="Widget.ListView" />

    <style name="Widget.Holo.ExpandableListView" parent="Widget.ExpandableListView">
        <item name="groupIndicator">@drawable/expander_holo</item>
    </style>

    <style name="Widget.Holo.TabWidget" parent="Widget.TabWidget">
        <item name="tabStripEnabled">false</item>
        <item name="divider">?attr/dividerVertical</item>
        <item name="showDividers">middle</item>
        <item name="dividerPadding">8dp</item>
        <item name="measureWithLargestChild">true</item>
    </style>

    <style name="Widget.Holo.Tab" parent="Widget.ActionBar.TabView">
        <item name="layout_width">0dp</item>
        <item name="layout_weight">1</item>
        <item name="minWidth">80dp</item>
    </style>

    <style name="Widget.Holo.Spinner" parent="Widget.Spinner.DropDown">
        <item name="background">@drawable/spinner_holo</item>
        <item name="popupBackground">?attr/panelBackground</item>
    </style>

    <style name="Widget.Holo.DropDownItem" parent="Widget.DropDownItem">
        <item name="textAppearance">@style/TextAppearance.Holo.Widget.DropDownItem</item>
        <item name="paddingLeft">8dp</item>
        <item name="paddingRight">8dp</item>
    </style>

    <style name="Widget.Holo.DropDownItem.Spinner" />

    <style name="Widget.Holo.ListPopupWindow" parent="Widget.ListPopupWindow">
        <item name="popupBackground">?attr/panelBackground</item>
    </style>

    <style name="Widget.Holo.PopupMenu" parent="Widget.Holo.ListPopupWindow" />

    <!-- Window furniture -->
    <style name="DialogTitle.Holo">
        <item name="textAppearance">@style/TextAppearance.Holo.DialogWindowTitle</item>
    </style>

    <style name="AlertDialog.Holo">
        <item name="layout">@layout/alert_holo</item>
        <item name="alertItemLayout">@layout/alert_item</item>
        <item name="alertSingleChoiceLayout">@layout/alert_single_choice_holo</item>
        <item name="alertMultiChoiceLayout">@layout/alert_multi_choice_holo</item>
    </style>

    <style name="Widget.Holo.ActionBar" parent="Widget.ActionBar">
        <item name="background">@drawable/bar_holo_underlined</item>
    </style>

    <style name="Widget.Holo.ActionMode" parent="">
        <item name="background">?attr/actionModeBackground</item>
        <item name="titleTextStyle">@style/TextAppearance.Holo.Widget.ActionBar.Title</item>
        <item name="subtitleTextStyle">@style/TextAppearance.Holo.Widget.ActionBar.Subtitle</item>
    </style>

    <style name="Widget.Holo.ActionBar.Solid">
        <item name="background">@drawable/bar_holo_dark</item>
        <item name="backgroundStacked">@drawable/bar_holo_stacked</item>
    </style>

    <style name="Widget.Holo.Light.ActionBar.Solid" parent="Widget.Holo.ActionBar">
        <item name="background">@drawable/bar_holo_light</item>
        <item name="backgroundStacked">@drawable/bar_holo_light</item>
    </style>

    <style name="Widget.Holo.Light.ActionBar.Solid.Inverse" parent="Widget.Holo.ActionBar.Solid">
        <item name="titleTextStyle">@style/TextAppearance.Holo.Widget.ActionBar.Title.Inverse</item>
        <item name="subtitleTextStyle">@style/TextAppearance.Holo.Widget.ActionBar.Subtitle.Inverse</item>
    </style>

    <style name="Widget.Holo.Light.ActionBar.TabText.Inverse" parent="Widget.ActionBar.TabText">
        <item name="textColor">@color/primary_text_holo_dark</item>
    </style>

    <style name="Widget.Holo.ActionButton.Overflow.Inverse" parent="Widget.ActionButton.Overflow">
        <item name="src">@drawable/overflow_holo_inverse</item>
    </style>
</resources>
