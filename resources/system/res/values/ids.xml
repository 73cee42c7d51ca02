<?xml version="1.0" encoding="utf-8"?>
<resources>
    <item name="action_bar" type="id" />
    <item name="action_bar_container" type="id" />
    <item name="up" type="id" />
    <item name="left_icon" type="id" />
    <item name="right_icon" type="id" />
    <item name="progress_circular" type="id" />
    <item name="progress_horizontal" type="id" />
</resources>
