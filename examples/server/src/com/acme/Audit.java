package com.acme;

final class Audit {
    void log() {
        System.out.println("sensitive data was read");
    }
}
