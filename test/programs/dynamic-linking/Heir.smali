# Inherits two defaults, of which the second is the more specific.
.class public interface abstract LHeir;
.super Ljava/lang/Object;
.implements LNamed;
.implements LTitled;
