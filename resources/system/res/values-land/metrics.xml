<?xml version="1.0" encoding="utf-8"?>
<resources>
    <dimen name="holo_bar_height">40dp</dimen>
    <dimen name="holo_bar_title">16dp</dimen>
    <dimen name="holo_bar_subtitle">12dp</dimen>
    <dimen name="material_bar_height">48dp</dimen>
    <dimen name="material_bar_title">14dp</dimen>
    <dimen name="material_bar_subtitle">12dp</dimen>
</resources>
