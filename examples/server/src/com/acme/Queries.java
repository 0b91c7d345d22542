package com.acme;

public interface Queries {
    boolean hasNext();

    String next();
}
