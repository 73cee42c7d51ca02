.class public interface abstract LTitled;
.super Ljava/lang/Object;
.implements LNamed;

.method public name()Ljava/lang/String;
    .locals 2
    invoke-super {p0}, LNamed;->name()Ljava/lang/String;
    move-result-object v0
    const-string v1, " titled"
    invoke-virtual {v0, v1}, Ljava/lang/String;->concat(Ljava/lang/String;)Ljava/lang/String;
    move-result-object v0
    return-object v0
.end method
