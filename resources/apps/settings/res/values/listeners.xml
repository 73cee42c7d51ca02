<?xml version="1.0" encoding="utf-8"?>
<resources>
    <bool name="has_accessibility">false</bool>
    <bool name="has_notification_access">false</bool>
</resources>
