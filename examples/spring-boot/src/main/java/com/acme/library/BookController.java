package com.acme.library;

import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class BookController {
    private final Catalogue catalogue;

    BookController(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @GetMapping("/books")
    List<String> books(@RequestParam String author) {
        return catalogue.titlesBy(author);
    }
}
