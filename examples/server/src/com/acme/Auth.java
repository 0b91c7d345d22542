package com.acme;

final class Auth {
    boolean verify(String query) {
        return query.startsWith("token:");
    }
}
