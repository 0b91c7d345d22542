// Sorting calls the comparator's key functions.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

public class Leaderboard {
    record Player(String name, String team) {}

    public static void main(String[] args) {
        List<Player> players = new ArrayList<>(List.of(new Player(source(), "red"), new Player("al", "red")));
        players.sort(Comparator.comparing(Player::team).thenComparing(player -> {
            sink(player.name()); // violates: no-leak
            return player.name();
        }));
        sink(players.get(0).team());
    }
}
