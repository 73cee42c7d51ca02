<?xml version="1.0" encoding="utf-8"?>
<resources>
    <dimen name="app_icon_size">48dp</dimen>
    <dimen name="thumbnail_height">192dp</dimen>
    <dimen name="thumbnail_width">192dp</dimen>
    <dimen name="notification_large_icon_width">64dp</dimen>
    <dimen name="notification_large_icon_height">64dp</dimen>
    <dimen name="config_restrictedIconSize">16dp</dimen>
    <item name="dialog_min_width_major" type="dimen">65%</item>
    <item name="dialog_min_width_minor" type="dimen">95%</item>
    <integer name="config_shortAnimTime">200</integer>
    <integer name="config_mediumAnimTime">400</integer>
    <integer name="config_longAnimTime">500</integer>
    <integer name="status_bar_notification_info_maxnum">999</integer>

    <!-- Apps look these up by name, although they are not public. -->
    <dimen name="status_bar_height">25dp</dimen>
    <dimen name="navigation_bar_height">48dp</dimen>
    <dimen name="toast_y_offset">64dp</dimen>
    <dimen name="holo_bar_height">48dp</dimen>
    <dimen name="holo_bar_title">18dp</dimen>
    <dimen name="holo_bar_subtitle">14dp</dimen>
    <dimen name="material_bar_height">56dp</dimen>
    <dimen name="material_bar_title">20dp</dimen>
    <dimen name="material_bar_subtitle">16dp</dimen>
</resources>
