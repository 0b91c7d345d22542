// Members talk through a room that they point back to.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.List;

public class ChatMediator {
    static class Room {
        final List<Member> members = new ArrayList<>();
        void relay(Member from, String text) {
            for (Member member : members) {
                if (member != from) member.hear(from.name, text);
            }
        }
    }

    static class Member {
        final Room room;
        final String name;
        Member(Room room, String name) {
            this.room = room;
            this.name = name;
            room.members.add(this);
        }
        void hear(String sender, String text) {
            sink(sender);
            sink(text); // violates: no-leak
        }
    }

    public static void main(String[] args) {
        Room room = new Room();
        new Member(room, "ann");
        Member bob = new Member(room, "bob");
        bob.room.relay(bob, source());
    }
}
