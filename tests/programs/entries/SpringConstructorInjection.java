// Two controllers share the one service that their constructors are given.
// guidelines: request-leak
// jars: spring-context, spring-web
// not run: only a container calls it
import static support.Support.*;

import org.springframework.stereotype.Controller;
import org.springframework.stereotype.Service;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

public class SpringConstructorInjection {
    @Service
    static class Board {
        String message = "";
        String title = "board";
    }

    @Controller
    static class Posting {
        private final Board board;
        Posting(Board board) { this.board = board; }
        @PostMapping("/post")
        void post(@RequestParam("message") String message) { board.message = message; }
    }

    @Controller
    static class Reading {
        private final Board board;
        Reading(Board board) { this.board = board; }
        @RequestMapping("/read")
        void read() {
            sink(board.message); // violates: request-leak
            sink(board.title);
        }
    }
}
