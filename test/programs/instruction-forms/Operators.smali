# Every form of every arithmetic instruction. Operators.java says what each one means.
.class LOperators;
.super Ljava/lang/Object;

.method static ints(II)V
    .locals 3
    add-int v0, p0, p1
    invoke-static {v0}, LMain;->put(I)V
    add-int/2addr v0, p1
    invoke-static {v0}, LMain;->put(I)V
    add-int/lit16 v0, p0, -30000
    invoke-static {v0}, LMain;->put(I)V
    add-int/lit8 v0, p0, -7
    invoke-static {v0}, LMain;->put(I)V
    sub-int v0, p0, p1
    invoke-static {v0}, LMain;->put(I)V
    sub-int/2addr v0, p1
    invoke-static {v0}, LMain;->put(I)V
    rsub-int v0, p0, -30000
    invoke-static {v0}, LMain;->put(I)V
    rsub-int/lit8 v0, p0, -7
    invoke-static {v0}, LMain;->put(I)V
    mul-int v0, p0, p1
    invoke-static {v0}, LMain;->put(I)V
    mul-int/2addr v0, p1
    invoke-static {v0}, LMain;->put(I)V
    mul-int/lit16 v0, p0, -30000
    invoke-static {v0}, LMain;->put(I)V
    mul-int/lit8 v0, p0, -7
    invoke-static {v0}, LMain;->put(I)V
    div-int v0, p0, p1
    invoke-static {v0}, LMain;->put(I)V
    div-int/2addr v0, p1
    invoke-static {v0}, LMain;->put(I)V
    div-int/lit16 v0, p0, -30000
    invoke-static {v0}, LMain;->put(I)V
    div-int/lit8 v0, p0, -7
    invoke-static {v0}, LMain;->put(I)V
    rem-int v0, p0, p1
    invoke-static {v0}, LMain;->put(I)V
    rem-int/2addr v0, p1
    invoke-static {v0}, LMain;->put(I)V
    rem-int/lit16 v0, p0, -30000
    invoke-static {v0}, LMain;->put(I)V
    rem-int/lit8 v0, p0, -7
    invoke-static {v0}, LMain;->put(I)V
    and-int v0, p0, p1
    invoke-static {v0}, LMain;->put(I)V
    and-int/2addr v0, p1
    invoke-static {v0}, LMain;->put(I)V
    and-int/lit16 v0, p0, -30000
    invoke-static {v0}, LMain;->put(I)V
    and-int/lit8 v0, p0, -7
    invoke-static {v0}, LMain;->put(I)V
    or-int v0, p0, p1
    invoke-static {v0}, LMain;->put(I)V
    or-int/2addr v0, p1
    invoke-static {v0}, LMain;->put(I)V
    or-int/lit16 v0, p0, -30000
    invoke-static {v0}, LMain;->put(I)V
    or-int/lit8 v0, p0, -7
    invoke-static {v0}, LMain;->put(I)V
    xor-int v0, p0, p1
    invoke-static {v0}, LMain;->put(I)V
    xor-int/2addr v0, p1
    invoke-static {v0}, LMain;->put(I)V
    xor-int/lit16 v0, p0, -30000
    invoke-static {v0}, LMain;->put(I)V
    xor-int/lit8 v0, p0, -7
    invoke-static {v0}, LMain;->put(I)V
    shl-int v0, p0, p1
    invoke-static {v0}, LMain;->put(I)V
    shl-int/2addr v0, p1
    invoke-static {v0}, LMain;->put(I)V
    shl-int/lit8 v0, p0, -7
    invoke-static {v0}, LMain;->put(I)V
    shr-int v0, p0, p1
    invoke-static {v0}, LMain;->put(I)V
    shr-int/2addr v0, p1
    invoke-static {v0}, LMain;->put(I)V
    shr-int/lit8 v0, p0, -7
    invoke-static {v0}, LMain;->put(I)V
    ushr-int v0, p0, p1
    invoke-static {v0}, LMain;->put(I)V
    ushr-int/2addr v0, p1
    invoke-static {v0}, LMain;->put(I)V
    ushr-int/lit8 v0, p0, -7
    invoke-static {v0}, LMain;->put(I)V
    neg-int v0, p0
    invoke-static {v0}, LMain;->put(I)V
    not-int v0, p0
    invoke-static {v0}, LMain;->put(I)V
    int-to-long v0, p0
    invoke-static {v0, v1}, LMain;->put(J)V
    int-to-float v0, p0
    invoke-static {v0}, LMain;->put(F)V
    int-to-double v0, p0
    invoke-static {v0, v1}, LMain;->put(D)V
    int-to-byte v0, p0
    invoke-static {v0}, LMain;->put(I)V
    int-to-char v0, p0
    invoke-static {v0}, LMain;->put(I)V
    int-to-short v0, p0
    invoke-static {v0}, LMain;->put(I)V
    return-void
.end method

.method static longs(JJ)V
    .locals 3
    long-to-int v2, p2
    add-long v0, p0, p2
    invoke-static {v0, v1}, LMain;->put(J)V
    add-long/2addr v0, p2
    invoke-static {v0, v1}, LMain;->put(J)V
    sub-long v0, p0, p2
    invoke-static {v0, v1}, LMain;->put(J)V
    sub-long/2addr v0, p2
    invoke-static {v0, v1}, LMain;->put(J)V
    mul-long v0, p0, p2
    invoke-static {v0, v1}, LMain;->put(J)V
    mul-long/2addr v0, p2
    invoke-static {v0, v1}, LMain;->put(J)V
    div-long v0, p0, p2
    invoke-static {v0, v1}, LMain;->put(J)V
    div-long/2addr v0, p2
    invoke-static {v0, v1}, LMain;->put(J)V
    rem-long v0, p0, p2
    invoke-static {v0, v1}, LMain;->put(J)V
    rem-long/2addr v0, p2
    invoke-static {v0, v1}, LMain;->put(J)V
    and-long v0, p0, p2
    invoke-static {v0, v1}, LMain;->put(J)V
    and-long/2addr v0, p2
    invoke-static {v0, v1}, LMain;->put(J)V
    or-long v0, p0, p2
    invoke-static {v0, v1}, LMain;->put(J)V
    or-long/2addr v0, p2
    invoke-static {v0, v1}, LMain;->put(J)V
    xor-long v0, p0, p2
    invoke-static {v0, v1}, LMain;->put(J)V
    xor-long/2addr v0, p2
    invoke-static {v0, v1}, LMain;->put(J)V
    shl-long v0, p0, v2
    invoke-static {v0, v1}, LMain;->put(J)V
    shl-long/2addr v0, v2
    invoke-static {v0, v1}, LMain;->put(J)V
    shr-long v0, p0, v2
    invoke-static {v0, v1}, LMain;->put(J)V
    shr-long/2addr v0, v2
    invoke-static {v0, v1}, LMain;->put(J)V
    ushr-long v0, p0, v2
    invoke-static {v0, v1}, LMain;->put(J)V
    ushr-long/2addr v0, v2
    invoke-static {v0, v1}, LMain;->put(J)V
    neg-long v0, p0
    invoke-static {v0, v1}, LMain;->put(J)V
    not-long v0, p0
    invoke-static {v0, v1}, LMain;->put(J)V
    long-to-int v0, p0
    invoke-static {v0}, LMain;->put(I)V
    long-to-float v0, p0
    invoke-static {v0}, LMain;->put(F)V
    long-to-double v0, p0
    invoke-static {v0, v1}, LMain;->put(D)V
    cmp-long v0, p0, p2
    invoke-static {v0}, LMain;->put(I)V
    return-void
.end method

.method static floats(FF)V
    .locals 3
    add-float v0, p0, p1
    invoke-static {v0}, LMain;->put(F)V
    add-float/2addr v0, p1
    invoke-static {v0}, LMain;->put(F)V
    sub-float v0, p0, p1
    invoke-static {v0}, LMain;->put(F)V
    sub-float/2addr v0, p1
    invoke-static {v0}, LMain;->put(F)V
    mul-float v0, p0, p1
    invoke-static {v0}, LMain;->put(F)V
    mul-float/2addr v0, p1
    invoke-static {v0}, LMain;->put(F)V
    div-float v0, p0, p1
    invoke-static {v0}, LMain;->put(F)V
    div-float/2addr v0, p1
    invoke-static {v0}, LMain;->put(F)V
    rem-float v0, p0, p1
    invoke-static {v0}, LMain;->put(F)V
    rem-float/2addr v0, p1
    invoke-static {v0}, LMain;->put(F)V
    neg-float v0, p0
    invoke-static {v0}, LMain;->put(F)V
    float-to-int v0, p0
    invoke-static {v0}, LMain;->put(I)V
    float-to-long v0, p0
    invoke-static {v0, v1}, LMain;->put(J)V
    float-to-double v0, p0
    invoke-static {v0, v1}, LMain;->put(D)V
    cmpl-float v0, p0, p1
    invoke-static {v0}, LMain;->put(I)V
    cmpg-float v0, p0, p1
    invoke-static {v0}, LMain;->put(I)V
    return-void
.end method

.method static doubles(DD)V
    .locals 3
    add-double v0, p0, p2
    invoke-static {v0, v1}, LMain;->put(D)V
    add-double/2addr v0, p2
    invoke-static {v0, v1}, LMain;->put(D)V
    sub-double v0, p0, p2
    invoke-static {v0, v1}, LMain;->put(D)V
    sub-double/2addr v0, p2
    invoke-static {v0, v1}, LMain;->put(D)V
    mul-double v0, p0, p2
    invoke-static {v0, v1}, LMain;->put(D)V
    mul-double/2addr v0, p2
    invoke-static {v0, v1}, LMain;->put(D)V
    div-double v0, p0, p2
    invoke-static {v0, v1}, LMain;->put(D)V
    div-double/2addr v0, p2
    invoke-static {v0, v1}, LMain;->put(D)V
    rem-double v0, p0, p2
    invoke-static {v0, v1}, LMain;->put(D)V
    rem-double/2addr v0, p2
    invoke-static {v0, v1}, LMain;->put(D)V
    neg-double v0, p0
    invoke-static {v0, v1}, LMain;->put(D)V
    double-to-int v0, p0
    invoke-static {v0}, LMain;->put(I)V
    double-to-long v0, p0
    invoke-static {v0, v1}, LMain;->put(J)V
    double-to-float v0, p0
    invoke-static {v0}, LMain;->put(F)V
    cmpl-double v0, p0, p2
    invoke-static {v0}, LMain;->put(I)V
    cmpg-double v0, p0, p2
    invoke-static {v0}, LMain;->put(I)V
    return-void
.end method

.method static branches(II)I
    .locals 1
    const/4 v0, 0
    if-eq p0, p1, :eq
    or-int/lit16 v0, v0, 1
    :eq
    if-ne p0, p1, :ne
    or-int/lit16 v0, v0, 2
    :ne
    if-lt p0, p1, :lt
    or-int/lit16 v0, v0, 4
    :lt
    if-ge p0, p1, :ge
    or-int/lit16 v0, v0, 8
    :ge
    if-gt p0, p1, :gt
    or-int/lit16 v0, v0, 16
    :gt
    if-le p0, p1, :le
    or-int/lit16 v0, v0, 32
    :le
    if-eqz p0, :eqz
    or-int/lit16 v0, v0, 64
    :eqz
    if-nez p0, :nez
    or-int/lit16 v0, v0, 128
    :nez
    if-ltz p0, :ltz
    or-int/lit16 v0, v0, 256
    :ltz
    if-gez p0, :gez
    or-int/lit16 v0, v0, 512
    :gez
    if-gtz p0, :gtz
    or-int/lit16 v0, v0, 1024
    :gtz
    if-lez p0, :lez
    or-int/lit16 v0, v0, 2048
    :lez
    return v0
.end method
