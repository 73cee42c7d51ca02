package org.dreamlab.widgets;

import android.app.AliasActivity;

public class Alias extends AliasActivity {}
