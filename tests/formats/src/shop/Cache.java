package shop;

public final class Cache {
    public String label(String key) { return "label"; }
}
