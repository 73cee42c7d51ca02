.class public interface abstract LNamed;
.super Ljava/lang/Object;

.method static constructor <clinit>()V
    .locals 1
    const-string v0, "Named initialised"
    invoke-static {v0}, LMain;->note(Ljava/lang/Object;)Ljava/lang/Object;
    return-void
.end method

.method public name()Ljava/lang/String;
    .locals 1
    const-string v0, "named"
    return-object v0
.end method

.method public static of(LNamed;)Ljava/lang/String;
    .locals 2
    invoke-interface {p0}, LNamed;->name()Ljava/lang/String;
    move-result-object v0
    const-string v1, " of"
    invoke-virtual {v0, v1}, Ljava/lang/String;->concat(Ljava/lang/String;)Ljava/lang/String;
    move-result-object v0
    return-object v0
.end method

.method public abstract unwritten()V
.end method
