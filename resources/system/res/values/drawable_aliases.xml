<?xml version="1.0" encoding="utf-8"?>
<resources>
    <drawable name="alert_dark_frame">@drawable/dialog_frame</drawable>
    <drawable name="editbox_background">@drawable/edit_text</drawable>
    <drawable name="editbox_dropdown_dark_frame">@drawable/menu_frame</drawable>
    <drawable name="editbox_dropdown_light_frame">@drawable/spinner_dropdown_background</drawable>
    <drawable name="menu_full_frame">@drawable/menu_frame</drawable>
    <drawable name="menuitem_background">@drawable/list_selector_background</drawable>
    <drawable name="spinner_background">@drawable/btn_dropdown</drawable>
    <drawable name="status_bar_item_background">@drawable/bottom_bar</drawable>
    <drawable name="status_bar_item_app_background">@drawable/bottom_bar</drawable>
    <item name="sym_def_app_icon" type="mipmap">@drawable/sym_def_app_icon</item>
</resources>
