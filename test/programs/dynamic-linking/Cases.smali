.class public LCases;
.super Ljava/lang/Object;

.method public static defaults()Ljava/lang/Object;
    .locals 4
    new-instance v0, LPlain;
    invoke-direct {v0}, LPlain;-><init>()V
    invoke-virtual {v0}, LPlain;->name()Ljava/lang/String;
    move-result-object v0
    invoke-static {v0}, LMain;->note(Ljava/lang/Object;)Ljava/lang/Object;
    new-instance v0, LNoble;
    invoke-direct {v0}, LNoble;-><init>()V
    invoke-static {v0}, LNamed;->of(LNamed;)Ljava/lang/String;
    move-result-object v0
    return-object v0
.end method

.method public static custom()Ljava/lang/Object;
    .locals 4
    const/4 v0, 1
    const-wide/16 v1, 2
    invoke-custom {v0, v1, v2}, call_site_0("describe", (IJ)Ljava/lang/String;, 7, 8L, 1.5f, 2.5, "text", Ljava/lang/String;, (I)V)@LMain;->link(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;[Ljava/lang/Object;)Ljava/lang/invoke/CallSite;
    move-result-object v0
    return-object v0
.end method

.method public static customRange()Ljava/lang/Object;
    .locals 4
    const/4 v0, 1
    const-wide/16 v1, 2
    invoke-custom/range {v0 .. v2}, call_site_1("describe", (IJ)Ljava/lang/String;)@LMain;->link(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;[Ljava/lang/Object;)Ljava/lang/invoke/CallSite;
    move-result-object v0
    return-object v0
.end method

.method public static badSite()Ljava/lang/Object;
    .locals 4
    invoke-custom {}, call_site_2("absent", ()Ljava/lang/String;)@LMain;->link(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;[Ljava/lang/Object;)Ljava/lang/invoke/CallSite;
    move-result-object v0
    return-object v0
.end method

.method public static lambda()Ljava/lang/Object;
    .locals 4
    const-string v0, "cap"
    invoke-custom {v0}, call_site_3("apply", (Ljava/lang/String;)Ljava/util/function/Function;, (Ljava/lang/Object;)Ljava/lang/Object;, invoke-instance@Ljava/lang/String;->concat(Ljava/lang/String;)Ljava/lang/String;, (Ljava/lang/String;)Ljava/lang/String;)@Ljava/lang/invoke/LambdaMetafactory;->metafactory(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;Ljava/lang/invoke/MethodType;Ljava/lang/invoke/MethodHandle;Ljava/lang/invoke/MethodType;)Ljava/lang/invoke/CallSite;
    move-result-object v0
    const-string v1, "tured"
    invoke-interface {v0, v1}, Ljava/util/function/Function;->apply(Ljava/lang/Object;)Ljava/lang/Object;
    move-result-object v0
    return-object v0
.end method

.method public static constants()Ljava/lang/Object;
    .locals 4
    const-method-type v0, (I[Ljava/lang/String;)J
    invoke-static {v0}, LMain;->note(Ljava/lang/Object;)Ljava/lang/Object;
    const-method-handle v0, static-put@LMain;->total:J
    const-wide/16 v1, 42
    invoke-polymorphic/range {v0 .. v2}, Ljava/lang/invoke/MethodHandle;->invoke([Ljava/lang/Object;)Ljava/lang/Object;, (J)V
    const-method-handle v0, static-get@LMain;->total:J
    invoke-polymorphic {v0}, Ljava/lang/invoke/MethodHandle;->invoke([Ljava/lang/Object;)Ljava/lang/Object;, ()Ljava/lang/Object;
    move-result-object v0
    invoke-static {v0}, LMain;->note(Ljava/lang/Object;)Ljava/lang/Object;
    const-method-handle v0, invoke-constructor@LNoble;-><init>()V
    invoke-polymorphic {v0}, Ljava/lang/invoke/MethodHandle;->invoke([Ljava/lang/Object;)Ljava/lang/Object;, ()Ljava/lang/Object;
    move-result-object v1
    const-method-handle v0, invoke-interface@LNamed;->name()Ljava/lang/String;
    invoke-polymorphic {v0, v1}, Ljava/lang/invoke/MethodHandle;->invoke([Ljava/lang/Object;)Ljava/lang/Object;, (Ljava/lang/Object;)Ljava/lang/Object;
    move-result-object v0
    return-object v0
.end method

.method public static absentClass()Ljava/lang/Object;
    .locals 4
    new-instance v0, LAbsent;
    const/4 v0, 0
    return-object v0
.end method

.method public static absentMethod()Ljava/lang/Object;
    .locals 4
    invoke-static {}, LMain;->absent()V
    const/4 v0, 0
    return-object v0
.end method

.method public static absentField()Ljava/lang/Object;
    .locals 4
    sget v0, LMain;->absent:I
    const/4 v0, 0
    return-object v0
.end method

.method public static notStatic()Ljava/lang/Object;
    .locals 4
    invoke-static {}, LNoble;->name()Ljava/lang/String;
    move-result-object v0
    return-object v0
.end method

.method public static unreached()Ljava/lang/Object;
    .locals 4
    const/4 v0, 0
    if-eqz v0, :skip
    invoke-static {}, LAbsent;->run()V
    :skip
    const-string v0, "fine"
    return-object v0
.end method

.method public static noBody()Ljava/lang/Object;
    .locals 4
    new-instance v0, LPlain;
    invoke-direct {v0}, LPlain;-><init>()V
    invoke-interface {v0}, LNamed;->unwritten()V
    const/4 v0, 0
    return-object v0
.end method
