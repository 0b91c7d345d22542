"""A Kotlin file need not be in the folder of its package."""

from guideforce.report.sources import Sources


def write(root, *names):
    for name in names:
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(name)


def test_a_unique_name_is_found_in_any_folder(tmp_path):
    write(tmp_path, "shop/Cart.kt")
    sources = Sources([tmp_path, tmp_path / "shop"], tmp_path)
    assert sources.path("com/acme/shop/Cart.kt") == "shop/Cart.kt"
    assert sources.line("com/acme/shop/Cart.kt", 1) == "shop/Cart.kt"


def test_of_namesakes_only_that_in_the_folder_of_its_package_is_found(tmp_path):
    write(tmp_path, "shop/Cart.kt", "store/Cart.kt")
    sources = Sources([tmp_path])
    assert sources.find("com/acme/Cart.kt") is None
    assert sources.find("store/Cart.kt") == tmp_path / "store/Cart.kt"


def test_a_java_file_is_not_searched_for(tmp_path):
    write(tmp_path, "shop/Cart.java")
    assert Sources([tmp_path]).find("com/acme/Cart.java") is None
