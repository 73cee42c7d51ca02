<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="ok">OK</string>
    <string name="cancel">Cancel</string>
    <string name="yes">OK</string>
    <string name="no">Cancel</string>
    <string name="copy">Copy</string>
    <string name="copyUrl">Copy URL</string>
    <string name="cut">Cut</string>
    <string name="paste">Paste</string>
    <string name="paste_as_plain_text">Paste as plain text</string>
    <string name="selectAll">Select all</string>
    <string name="selectTextMode">Select text</string>
    <string name="autofill">Autofill</string>
    <string name="search_go">Search</string>
    <string name="unknownName">Unknown</string>
    <string name="untitled">&lt;Untitled&gt;</string>
    <string name="dialog_alert_title">Attention</string>
    <string name="defaultVoiceMailAlphaTag">Voicemail</string>
    <string name="defaultMsisdnAlphaTag">MSISDN1</string>
    <string name="emptyPhoneNumber">(No phone number)</string>
    <string name="httpErrorBadUrl">The address is not a valid URL.</string>
    <string name="httpErrorUnsupportedScheme">That kind of address cannot be opened.</string>
    <string name="VideoView_error_button">OK</string>
    <string name="VideoView_error_title">Video problem</string>
    <string name="VideoView_error_text_unknown">The video cannot be played.</string>
    <string name="VideoView_error_text_invalid_progressive_playback">The video cannot be streamed to this device.</string>
    <string name="status_bar_notification_info_overflow">999+</string>
    <string name="fingerprint_icon_content_description">Fingerprint icon</string>
    <string name="on">ON</string>
    <string name="off">OFF</string>
    <string name="more">More</string>
    <string name="done">Done</string>
    <string name="more_options">More options</string>
    <string name="navigate_up">Navigate up</string>
    <string name="navigate_home">Navigate home</string>
    <string name="loading">Loading…</string>

    <string-array name="emailAddressTypes">
        <item>Home</item>
        <item>Work</item>
        <item>Other</item>
        <item>Custom</item>
    </string-array>

    <string-array name="postalAddressTypes">
        <item>Home</item>
        <item>Work</item>
        <item>Other</item>
        <item>Custom</item>
    </string-array>

    <string-array name="organizationTypes">
        <item>Work</item>
        <item>Other</item>
        <item>Custom</item>
    </string-array>

    <string-array name="phoneTypes">
        <item>Home</item>
        <item>Mobile</item>
        <item>Work</item>
        <item>Work Fax</item>
        <item>Home Fax</item>
        <item>Pager</item>
        <item>Other</item>
        <item>Custom</item>
    </string-array>

    <string-array name="imProtocols">
        <item>AIM</item>
        <item>Windows Live</item>
        <item>Yahoo</item>
        <item>Skype</item>
        <item>QQ</item>
        <item>Google Talk</item>
        <item>ICQ</item>
        <item>Jabber</item>
    </string-array>
</resources>
