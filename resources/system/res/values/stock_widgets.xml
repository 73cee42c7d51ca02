<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="clear_query">Clear query</string>
    <string name="submit_query">Submit query</string>
    <string name="search_query">Search query</string>
    <string name="collapse">Collapse</string>
    <string name="share_with">Share with</string>
    <string name="picker_set">Set</string>
    <string name="set_date">Set date</string>
    <string name="set_time">Set time</string>
    <string name="previous_month">Previous month</string>
    <string name="next_month">Next month</string>
    <string name="increase">Increase</string>
    <string name="decrease">Decrease</string>
    <string name="zoom_in">Zoom in</string>
    <string name="zoom_out">Zoom out</string>

    <!-- Apps find the parts of stock widgets by these names. -->
    <item name="search_src_text" type="id" />
    <item name="numberpicker_input" type="id" />
    <item name="day" type="id" />
    <item name="month" type="id" />
    <item name="year" type="id" />
    <item name="hour" type="id" />
    <item name="minute" type="id" />
    <item name="amPm" type="id" />
    <item name="hours" type="id" />
    <item name="minutes" type="id" />
    <item name="prev" type="id" />
    <item name="next" type="id" />
    <item name="date_picker_header_year" type="id" />
    <item name="date_picker_header_date" type="id" />
    <item name="zoomIn" type="id" />
    <item name="zoomOut" type="id" />
    <item name="datePicker" type="id" />
    <item name="timePicker" type="id" />

    <style name="Widget.SearchView" parent="Widget" />

    <style name="Widget.TimePicker" parent="Widget" />

    <style name="Widget.NumberPicker" parent="Widget" />

    <style name="Widget.QuickContactBadge" parent="Widget" />
</resources>
