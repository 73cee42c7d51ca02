package org.dreamlab.windows;

public class Bare extends Screen {
    @Override
    String[] labels() {
        return new String[] {"Only"};
    }
}
