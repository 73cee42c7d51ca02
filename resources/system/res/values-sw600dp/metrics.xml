<?xml version="1.0" encoding="utf-8"?>
<resources>
    <dimen name="holo_bar_height">56dp</dimen>
    <dimen name="holo_bar_title">18dp</dimen>
    <dimen name="holo_bar_subtitle">14dp</dimen>
    <dimen name="material_bar_height">64dp</dimen>
    <dimen name="material_bar_title">20dp</dimen>
    <dimen name="material_bar_subtitle">16dp</dimen>
</resources>
