.class public LPlain;
.super Ljava/lang/Object;
.implements LNamed;

.method public constructor <init>()V
    .locals 0
    invoke-direct {p0}, Ljava/lang/Object;-><init>()V
    return-void
.end method
