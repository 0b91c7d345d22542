// A binary search tree written by hand.
// guidelines: no-leak
import static support.Support.*;

public class SearchTree {
    static class Node {
        int key;
        String value;
        Node left, right;
    }

    static Node put(Node node, int key, String value) {
        if (node == null) {
            node = new Node();
            node.key = key;
        }
        if (key < node.key) node.left = put(node.left, key, value);
        else if (key > node.key) node.right = put(node.right, key, value);
        else node.value = value;
        return node;
    }

    public static void main(String[] args) {
        Node root = put(put(null, 5, "five"), 7, source());
        sink(root.right.value); // violates: no-leak
        sink(root.right.key);
    }
}
