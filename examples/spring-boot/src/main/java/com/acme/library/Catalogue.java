package com.acme.library;

import java.util.List;

public interface Catalogue {
    List<String> titlesBy(String author);
}
