package com.acme.library;

import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;

@Service
class JdbcCatalogue implements Catalogue {
    private final JdbcTemplate jdbc;

    JdbcCatalogue(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public List<String> titlesBy(String author) {
        String sql = "SELECT title FROM books WHERE author = '" + author + "'";
        return jdbc.queryForList(sql, String.class);
    }
}
