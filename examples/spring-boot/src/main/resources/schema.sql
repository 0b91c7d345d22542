CREATE TABLE books (title VARCHAR(200), author VARCHAR(200));
INSERT INTO books VALUES ('Emma', 'Austen'), ('Middlemarch', 'Eliot');
