package com.acme;

final class Store {
    String read(String query) {
        return "the answer to " + query;
    }
}
