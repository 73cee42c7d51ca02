<?xml version="1.0" encoding="utf-8"?>
<resources>
    <item name="dialog_min_width_major" type="dimen">55%</item>
    <item name="dialog_min_width_minor" type="dimen">80%</item>
</resources>
