<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Widget.Material.TextView.ListSeparator" parent="Widget.Holo.TextView.ListSeparator" />

    <style name="Widget.Material.AutoCompleteTextView" parent="Widget.Holo.AutoCompleteTextView">
        <item name="popupElevation">8dp</item>
    </style>

    <!-- Buttons -->
    <style name="Widget.Material.Button" parent="Widget">
        <item name="background">@drawable/button_material</item>
        <item name="textAppearance">?attr/textAppearanceButton</item>
        <item name="minHeight">48dp</item>
        <item name="minWidth">88dp</item>
        <item name="stateListAnimator">@animator/button_lift</item>
        <item name="focusable">true</item>
        <item name="clickable">true</item>
        <item name="gravity">center</item>
    </style>

    <style name="Widget.Material.Button.Small">
        <item name="minWidth">48dp</item>
    </style>

    <style name="Widget.Material.Button.Inset" />

    <style name="Widget.Material.Button.Colored">
        <item name="background">@drawable/button_colored_material</item>
        <item name="textAppearance">@style/TextAppearance.Material.Widget.Button.Colored</item>
    </style>

    <style name="Widget.Material.Button.Borderless">
        <item name="background">@drawable/button_borderless_material</item>
        <item name="stateListAnimator">@null</item>
    </style>

    <style name="Widget.Material.Button.Borderless.Colored">
        <item name="textColor">@color/accent_text_material</item>
    </style>

    <style name="Widget.Material.Button.Borderless.Small">
        <item name="minWidth">48dp</item>
    </style>

    <style name="Widget.Material.Button.ButtonBar" parent="Widget.Material.Button.Borderless.Colored">
        <item name="minWidth">64dp</item>
    </style>

    <style name="Widget.Material.Button.Toggle">
        <item name="background">@drawable/toggle_material</item>
        <item name="textOn">@string/on</item>
        <item name="textOff">@string/off</item>
    </style>

    <style name="Widget.Material.ButtonBar" parent="">
        <item name="background">@null</item>
    </style>

    <style name="Widget.Material.ImageButton" parent="Widget.ImageButton">
        <item name="background">@drawable/button_material</item>
    </style>

    <style name="Widget.Material.CompoundButton.CheckBox" parent="Widget.CompoundButton">
        <item name="button">@drawable/check_box_material</item>
        <item name="background">@drawable/control_ripple_material</item>
    </style>

    <style name="Widget.Material.CompoundButton.RadioButton" parent="Widget.CompoundButton">
        <item name="button">@drawable/radio_material</item>
        <item name="background">@drawable/control_ripple_material</item>
    </style>

    <style name="Widget.Material.CompoundButton.Star" parent="Widget.CompoundButton">
        <item name="button">@drawable/star_material</item>
        <item name="background">@drawable/control_ripple_material</item>
    </style>

    <style name="Widget.Material.CompoundButton.Switch" parent="Widget.CompoundButton">
        <item name="track">@drawable/switch_track_material</item>
        <item name="thumb">@drawable/switch_thumb_material</item>
        <item name="switchTextAppearance">@style/TextAppearance.Material.Small</item>
        <item name="textOn">@string/on</item>
        <item name="textOff">@string/off</item>
        <item name="showText">false</item>
        <item name="background">@drawable/control_ripple_material</item>
    </style>

    <!-- Progress -->
    <style name="Widget.Material.ProgressBar" parent="Widget.ProgressBar">
        <item name="indeterminateDrawable">@drawable/wheel_material</item>
    </style>

    <style name="Widget.Material.ProgressBar.Large">
        <item name="minWidth">76dp</item>
        <item name="maxWidth">76dp</item>
        <item name="minHeight">76dp</item>
        <item name="maxHeight">76dp</item>
    </style>

    <style name="Widget.Material.ProgressBar.Small">
        <item name="minWidth">16dp</item>
        <item name="maxWidth">16dp</item>
        <item name="minHeight">16dp</item>
        <item name="maxHeight">16dp</item>
    </style>

    <style name="Widget.Material.ProgressBar.Small.Title" />

    <style name="Widget.Material.ProgressBar.Inverse" />

    <style name="Widget.Material.ProgressBar.Large.Inverse" />

    <style name="Widget.Material.ProgressBar.Small.Inverse" />

    <style name="Widget.Material.ProgressBar.Horizontal" parent="Widget.ProgressBar.Horizontal">
        <item name="progressDrawable">@drawable/progress_material</item>
        <item name="indeterminateDrawable">@drawable/progress_indeterminate_material</item>
        <item name="minHeight">16dp</item>
        <item name="maxHeight">16dp</item>
    </style>

    <style name="Widget.Material.SeekBar" parent="Widget">
        <item name="indeterminateOnly">false</item>
        <item name="progressDrawable">@drawable/seek_track_material</item>
        <item name="indeterminateDrawable">@drawable/seek_track_material</item>
        <item name="thumb">@drawable/seek_thumb_material</item>
        <item name="paddingLeft">16dp</item>
        <item name="paddingRight">16dp</item>
        <item name="focusable">true</item>
    </style>

    <style name="Widget.Material.RatingBar" parent="Widget.RatingBar">
        <item name="progressDrawable">@drawable/rating_material</item>
        <item name="indeterminateDrawable">@drawable/rating_material</item>
        <item name="minHeight">48dp</item>
        <item name="maxHeight">48dp</item>
    </style>

    <style name="Widget.Material.RatingBar.Indicator">
        <item name="progressDrawable">@drawable/rating_material_medium</item>
        <item name="indeterminateDrawable">@drawable/rating_material_medium</item>
        <item name="minHeight">36dp</item>
        <item name="maxHeight">36dp</item>
        <item name="isIndicator">true</item>
    </style>

    <style name="Widget.Material.RatingBar.Small">
        <item name="progressDrawable">@drawable/rating_material_small</item>
        <item name="indeterminateDrawable">@drawable/rating_material_small</item>
        <item name="minHeight">16dp</item>
        <item name="maxHeight">16dp</item>
        <item name="isIndicator">true</item>
    </style>

    <!-- Lists, spinners and popups -->
    <style name="Widget.Material.ListView.DropDown" parent="Widget.ListView">
        <item name="divider">@null</item>
    </style>

    <style name="Widget.Material.TabWidget" parent="Widget.Holo.TabWidget">
        <item name="showDividers">none</item>
    </style>

    <style name="Widget.Material.Spinner" parent="Widget.Holo.Spinner">
        <item name="background">@drawable/spinner_material</item>
        <item name="popupElevation">8dp</item>
        <item name="overlapAnchor">true</item>
    </style>

    <style name="Widget.Material.ListPopupWindow" parent="Widget.Holo.ListPopupWindow">
        <item name="popupElevation">8dp</item>
    </style>

    <style name="Widget.Material.PopupMenu" parent="Widget.Material.ListPopupWindow" />

    <style name="Widget.Material.PopupMenu.Overflow">
        <item name="overlapAnchor">true</item>
        <item name="dropDownHorizontalOffset">-4dp</item>
        <item name="dropDownVerticalOffset">4dp</item>
    </style>

    <!-- Window furniture -->
    <style name="WindowTitle.Material" parent="">
        <item name="singleLine">true</item>
        <item name="textAppearance">@style/TextAppearance.Material.WindowTitle</item>
    </style>

    <style name="WindowTitleBackground.Material">
        <item name="background">?attr/colorPrimary</item>
        <item name="paddingLeft">16dp</item>
        <item name="paddingRight">16dp</item>
    </style>

    <style name="DialogTitle.Material">
        <item name="textAppearance">@style/TextAppearance.Material.DialogWindowTitle</item>
    </style>

    <style name="AlertDialog.Material">
        <item name="layout">@layout/alert_material</item>
        <item name="alertItemLayout">@layout/alert_item</item>
        <item name="alertSingleChoiceLayout">@layout/alert_single_choice_material</item>
        <item name="alertMultiChoiceLayout">@layout/alert_multi_choice_material</item>
    </style>

    <style name="Widget.Material.ActionBar" parent="Widget.ActionBar">
        <item name="background">@null</item>
        <item name="displayOptions">showTitle</item>
        <item name="titleTextStyle">@style/TextAppearance.Material.Widget.ActionBar.Title</item>
        <item name="subtitleTextStyle">@style/TextAppearance.Material.Widget.ActionBar.Subtitle</item>
        <item name="elevation">4dp</item>
        <item name="contentInsetStart">16dp</item>
        <item name="popupTheme">?attr/actionBarPopupTheme</item>
    </style>

    <style name="Widget.Material.ActionBar.Solid">
        <item name="background">?attr/colorPrimary</item>
        <item name="backgroundStacked">?attr/colorPrimary</item>
    </style>

    <style name="Widget.Material.Light.ActionBar.Solid" parent="Widget.Material.ActionBar.Solid" />

    <style name="Widget.Material.ActionMode" parent="">
        <item name="background">?attr/actionModeBackground</item>
        <item name="titleTextStyle">@style/TextAppearance.Material.Widget.ActionBar.Title</item>
        <item name="subtitleTextStyle">@style/TextAppearance.Material.Widget.ActionBar.Subtitle</item>
    </style>

    <style name="Widget.Material.ActionBar.TabBar" parent="" />

    <style name="Widget.Material.ActionBar.TabView" parent="Widget.ActionBar.TabView">
        <item name="background">@drawable/tab_material</item>
    </style>

    <style name="Widget.Material.ActionBar.TabText" parent="">
        <item name="textAppearance">@style/TextAppearance.Material.Button</item>
        <item name="ellipsize">end</item>
        <item name="maxLines">2</item>
    </style>

    <style name="Widget.Material.ActionButton" parent="Widget.ActionButton">
        <item name="minWidth">48dp</item>
        <item name="minHeight">48dp</item>
    </style>

    <style name="Widget.Material.ActionButton.Overflow">
        <item name="src">@drawable/overflow_material</item>
        <item name="contentDescription">@string/more_options</item>
        <item name="minWidth">40dp</item>
        <item name="paddingLeft">6dp</item>
        <item name="paddingRight">10dp</item>
    </style>
</resources>
