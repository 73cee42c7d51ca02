# Shapes.java says what each method means.
.class LShapes;
.super LParent;

# As after obfuscation, fields differ only in type.
.field own:Z
.field static shared:Z
.field own:B
.field static shared:B
.field own:C
.field static shared:C
.field own:S
.field static shared:S

.method constructor <init>()V
    .locals 0
    invoke-direct/range {p0 .. p0}, LParent;-><init>()V
    return-void
.end method

.method static wideForms()V
    .locals 310
    nop
    goto/32 :start
    :wide
    const-wide/16 v0, -3
    move-wide/16 v302, v0
    move-wide/16 v303, v302
    move-wide/from16 v0, v303
    move-wide v1, v0
    invoke-static {v1, v2}, LMain;->put(J)V
    const-wide/32 v0, -70000
    invoke-static {v0, v1}, LMain;->put(J)V
    const-wide/high16 v0, 0x8001000000000000L
    invoke-static {v0, v1}, LMain;->put(J)V
    const-wide v0, 0x123456789abL
    invoke-static {v0, v1}, LMain;->put(J)V
    const-string/jumbo v0, "jumbo"
    move-object/16 v305, v0
    move-object/16 v306, v305
    move-object/from16 v1, v306
    invoke-static {v1}, LMain;->put(Ljava/lang/Object;)V
    filled-new-array/range {v300 .. v301}, [I
    move-result-object v0
    invoke-static {v0}, Ljava/util/Arrays;->toString([I)Ljava/lang/String;
    move-result-object v0
    invoke-static {v0}, LMain;->put(Ljava/lang/Object;)V
    filled-new-array {v1, v1}, [Ljava/lang/String;
    move-result-object v0
    invoke-static {v0}, Ljava/util/Arrays;->toString([Ljava/lang/Object;)Ljava/lang/String;
    move-result-object v0
    invoke-static {v0}, LMain;->put(Ljava/lang/Object;)V
    return-void
    :start
    const/16 v200, -2
    move/16 v300, v200
    move/from16 v0, v300
    invoke-static {v0}, LMain;->put(I)V
    const/high16 v0, 0x7f000000
    move/16 v301, v0
    invoke-static/range {v301 .. v301}, LMain;->put(I)V
    goto/16 :wide
.end method

# d8 loads a constant once, whatever types it is then used as.
.method static untypedConstants()V
    .locals 9
    const/4 v0, 0
    invoke-static {v0}, LMain;->put(I)V
    invoke-static {v0}, LMain;->put(F)V
    invoke-static {v0}, LMain;->put(Ljava/lang/Object;)V
    const/high16 v1, 0x3fc00000
    move v2, v1
    invoke-static {}, Ljava/lang/Thread;->yield()V
    invoke-static {v2}, LMain;->put(I)V
    invoke-static {v2}, LMain;->put(F)V
    const-wide/high16 v3, 0x4004000000000000L
    invoke-static {v3, v4}, LMain;->put(J)V
    invoke-static {v3, v4}, LMain;->put(D)V
    const/4 v5, 1
    new-array v6, v5, [F
    aput v2, v6, v0
    aget v7, v6, v0
    invoke-static {v7}, LMain;->put(F)V
    new-array v6, v5, [I
    aput v2, v6, v0
    aget v7, v6, v0
    invoke-static {v7}, LMain;->put(I)V
    new-array v6, v5, [D
    aput-wide v3, v6, v0
    aget-wide v7, v6, v0
    invoke-static {v7, v8}, LMain;->put(D)V
    new-array v6, v5, [J
    aput-wide v3, v6, v0
    aget-wide v7, v6, v0
    invoke-static {v7, v8}, LMain;->put(J)V
    move-object v1, v0
    :again
    invoke-static {v1}, LMain;->put(Ljava/lang/Object;)V
    if-ne v1, v0, :done
    const-string v1, "text"
    goto :again
    :done
    return-void
.end method

.method static movedString(Z)V
    .locals 3
    new-instance v0, Ljava/lang/String;
    move-object v1, v0
    invoke-static {}, Ljava/lang/Thread;->yield()V
    if-eqz p0, :filled
    invoke-direct {v0}, Ljava/lang/String;-><init>()V
    goto :made
    :filled
    const-string v2, "ab"
    invoke-direct {v1, v2}, Ljava/lang/String;-><init>(Ljava/lang/String;)V
    :made
    invoke-static {v0}, LMain;->put(Ljava/lang/Object;)V
    invoke-virtual {v1}, Ljava/lang/String;->length()I
    move-result v1
    invoke-static {v1}, LMain;->put(I)V
    return-void
.end method

.method fields()V
    .locals 5
    const v0, 1
    iput-boolean v0, p0, LShapes;->own:Z
    iget-boolean v1, p0, LShapes;->own:Z
    invoke-static {v1}, LMain;->put(I)V
    const v0, -5
    iput-byte v0, p0, LShapes;->own:B
    iget-byte v1, p0, LShapes;->own:B
    invoke-static {v1}, LMain;->put(I)V
    const v0, 65000
    iput-char v0, p0, LShapes;->own:C
    iget-char v1, p0, LShapes;->own:C
    invoke-static {v1}, LMain;->put(I)V
    const v0, -300
    iput-short v0, p0, LShapes;->own:S
    iget-short v1, p0, LShapes;->own:S
    invoke-static {v1}, LMain;->put(I)V
    const v0, 1
    sput-boolean v0, LShapes;->shared:Z
    sget-boolean v1, LShapes;->shared:Z
    invoke-static {v1}, LMain;->put(I)V
    const v0, -5
    sput-byte v0, LShapes;->shared:B
    sget-byte v1, LShapes;->shared:B
    invoke-static {v1}, LMain;->put(I)V
    const v0, 65000
    sput-char v0, LShapes;->shared:C
    sget-char v1, LShapes;->shared:C
    invoke-static {v1}, LMain;->put(I)V
    const v0, -300
    sput-short v0, LShapes;->shared:S
    sget-short v1, LShapes;->shared:S
    invoke-static {v1}, LMain;->put(I)V
    const/4 v2, 0
    const/4 v3, 1
    const v0, 1
    new-array v4, v3, [Z
    aput-boolean v0, v4, v2
    aget-boolean v1, v4, v2
    invoke-static {v1}, LMain;->put(I)V
    const v0, -5
    new-array v4, v3, [B
    aput-byte v0, v4, v2
    aget-byte v1, v4, v2
    invoke-static {v1}, LMain;->put(I)V
    const v0, 65000
    new-array v4, v3, [C
    aput-char v0, v4, v2
    aget-char v1, v4, v2
    invoke-static {v1}, LMain;->put(I)V
    const v0, -300
    new-array v4, v3, [S
    aput-short v0, v4, v2
    aget-short v1, v4, v2
    invoke-static {v1}, LMain;->put(I)V
    return-void
.end method

.method name()Ljava/lang/String;
    .locals 1
    const-string v0, "child"
    return-object v0
.end method

.method private secret()Ljava/lang/String;
    .locals 1
    const-string v0, "private"
    return-object v0
.end method

.method ranges()V
    .locals 1
    invoke-super/range {p0 .. p0}, LParent;->name()Ljava/lang/String;
    move-result-object v0
    invoke-static {v0}, LMain;->put(Ljava/lang/Object;)V
    invoke-virtual/range {p0 .. p0}, LParent;->name()Ljava/lang/String;
    move-result-object v0
    invoke-static {v0}, LMain;->put(Ljava/lang/Object;)V
    invoke-direct/range {p0 .. p0}, LShapes;->secret()Ljava/lang/String;
    move-result-object v0
    invoke-static {v0}, LMain;->put(Ljava/lang/Object;)V
    const-string v0, "range"
    invoke-interface/range {v0 .. v0}, Ljava/lang/CharSequence;->length()I
    move-result v0
    invoke-static {v0}, LMain;->put(I)V
    return-void
.end method

# A loop with two entries, in which threads switch both when they yield and when their time is up.
.method static tangled(IZ)J
    .locals 4
    const-wide/16 v0, 1
    if-nez p1, :middle
    :top
    const-wide/16 v2, 3
    mul-long/2addr v0, v2
    int-to-long v2, p0
    add-long/2addr v0, v2
    :middle
    int-to-long v2, p0
    xor-long/2addr v0, v2
    const v2, 200000
    rem-int v2, p0, v2
    if-nez v2, :count
    invoke-static {}, Ljava/lang/Thread;->yield()V
    :count
    add-int/lit8 p0, p0, -1
    if-nez p0, :top
    return-wide v0
.end method
