import json
from sqlite3 import Connection
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import Request, urlopen

import pytest
from cleat_ui import DialogHarness, FormsetHarness, TableHarness, TreeHarness, WizardHarness
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.webdriver import WebDriver


def column(database: Connection, sql: str, *values: object) -> list:
    return [value for (value,) in database.execute(sql, values)]


def category_named(database: Connection, name: str) -> int:
    [id] = column(database, "select id from catalogue_category where name = ?", name)
    return id


def names_in(database: Connection, parent: int) -> list[str]:
    sql = "select name from catalogue_category where parent_id = ? and not deleted"
    return column(database, f"{sql} order by position", parent)


def products_in(database: Connection, category: int, order: str = "id desc") -> list[int]:
    sql = "select id from catalogue_product where category_id = ? and not deleted"
    return column(database, f"{sql} order by {order}", category)


def trees(driver: WebDriver) -> tuple[TreeHarness, TableHarness]:
    return TreeHarness.find(driver, "#categories"), TableHarness.find(driver, "#products")


def question(driver: WebDriver) -> DialogHarness:
    return DialogHarness.find(driver, "body > cleat-dialog")


def test_shows_a_million_products(driver: WebDriver, database: Connection) -> None:
    categories, products = trees(driver)
    assert column(database, "select count(*) from catalogue_category where id <= 5000") == [5000]
    assert categories.row_count() == 10
    assert products.row_count() >= 1_000_000
    assert [products.label(1)] == column(
        database, "select name from catalogue_product where id = 1"
    )


def test_searches_for_a_category_that_is_not_loaded(
    driver: WebDriver, database: Connection
) -> None:
    categories, products = trees(driver)
    path = [category_named(database, it) for it in ["Garden", "Rakes", "Nordic blue rakes"]]
    categories.filter("nordic BLUE rake")
    assert categories.row_ids() == [str(id) for id in path]

    categories.select(path[-1])
    assert driver.find_element(By.ID, "heading").text == "Nordic blue rakes"
    assert products.row_count() == len(products_in(database, path[-1]))
    products.sort_by("price")
    cheapest = products_in(database, path[-1], "price, id")[:10]
    assert products.row_ids()[:10] == [str(id) for id in cheapest]


def test_creates_a_category_moves_it_and_undoes_both(
    driver: WebDriver, database: Connection
) -> None:
    categories, _ = trees(driver)
    kitchen, dining = category_named(database, "Kitchen"), category_named(database, "Dining")
    in_kitchen, in_dining = names_in(database, kitchen), names_in(database, dining)

    categories.create(kitchen, "Samovars")
    assert names_in(database, kitchen) == [*in_kitchen, "Samovars"]
    samovars = category_named(database, "Samovars")

    categories.drag(samovars, category_named(database, "Bowls"), "before")
    assert names_in(database, kitchen) == in_kitchen
    assert names_in(database, dining) == ["Plates", "Samovars", *in_dining[1:]]

    categories.undo()
    assert names_in(database, kitchen) == [*in_kitchen, "Samovars"]
    assert names_in(database, dining) == in_dining
    categories.undo()
    assert names_in(database, kitchen) == in_kitchen
    categories.redo()
    categories.create(samovars, "Electric samovars")
    assert names_in(database, samovars) == ["Electric samovars"]


def test_edits_a_price_and_undoes_it(driver: WebDriver, database: Connection) -> None:
    _, products = trees(driver)
    price = "select price from catalogue_product where id = 654321"
    before = column(database, price)
    products.edit_cell(654321, "price", 1219.99)
    assert products.cell(654321, "price") == "€1,219.99"
    assert column(database, price) == [1219.99]
    products.undo()
    assert column(database, price) == before


def test_removes_scattered_products_and_undoes_it(driver: WebDriver, database: Connection) -> None:
    _, products = trees(driver)
    deleted = "select id from catalogue_product where deleted order by id"
    scattered, total = [7, 250_000, 250_002, 999_990], products.row_count()
    products.select(*scattered)
    products.remove_selected()
    assert products.status() == "4 records deleted"
    assert column(database, deleted) == scattered
    assert products.row_count() == total - 4

    products.undo()
    assert column(database, deleted) == []
    assert products.row_count() == total


def test_filters_and_removes_all_that_match_in_a_category(
    driver: WebDriver, database: Connection
) -> None:
    categories, products = trees(driver)
    bathroom = category_named(database, "Bathroom")
    matching = f"""from catalogue_product where not deleted and price >= 400 and category_id in (
        select leaf.id from catalogue_category leaf
        join catalogue_category kind on kind.id = leaf.parent_id
        where kind.parent_id = {bathroom})"""
    deleted = "select id from catalogue_product where deleted"
    before = set(column(database, deleted))
    kept, *gone = column(database, f"select id {matching} order by id desc")
    [stock] = column(database, f"select sum(stock) {matching}")
    categories.select(bathroom)
    products.where("price", {"min": 400})
    assert products.total("stock") == f"{stock:,}"

    products.select_all()
    products.uncheck(kept)
    assert products.selected_count() == len(gone) > 10_000
    products.remove_selected()
    question(driver).accept()
    assert products.row_ids() == [str(kept)]
    assert set(column(database, deleted)) - before == set(gone)
    with database:
        database.executemany(
            "update catalogue_product set deleted = 0 where id = ?", [[id] for id in gone]
        )


def test_refuses_a_filter_or_a_sort_on_what_is_no_column(url: str) -> None:
    for query in [{"where": '{"category":{"in":[1]}}'}, {"sort": "deleted"}]:
        with pytest.raises(HTTPError, match="400"):
            urlopen(f"{url}/api/products?{urlencode(query)}")


def test_removes_a_category_with_all_in_it(driver: WebDriver, database: Connection) -> None:
    categories, products = trees(driver)
    office, pens = category_named(database, "Office"), category_named(database, "Pens")
    names, total = names_in(database, office), products.row_count()
    [inside] = column(
        database,
        """select count(*) from catalogue_product
        where category_id in (select id from catalogue_category where parent_id = ?)""",
        pens,
    )
    categories.select(pens)
    categories.remove_selected()
    assert f"Categories: 49. Products: {inside:,}." in question(driver).host.text
    assert names_in(database, office) == names
    question(driver).accept()
    assert categories.status() == "50 categories deleted"
    assert names_in(database, office) == [name for name in names if name != "Pens"]
    assert products.row_count() == total - inside

    categories.undo()
    assert names_in(database, office) == names


def test_asks_before_undo_removes_a_category_that_someone_has_filled(
    driver: WebDriver, database: Connection
) -> None:
    categories, _ = trees(driver)
    bedroom = category_named(database, "Bedroom")
    categories.create(bedroom, "Cots")
    fill = "update catalogue_product set category_id = ? where id = ?"
    with database:
        database.execute(fill, [category_named(database, "Cots"), 11])
    categories.undo()
    assert "Products: 1." in question(driver).host.text

    with database:
        database.execute(fill, [category_named(database, "Cots"), 12])
    question(driver).accept()
    assert "Someone has just added" in categories.error()
    assert "Cots" in names_in(database, bedroom)


def test_searches_in_any_case_and_says_when_nothing_matches(
    driver: WebDriver, database: Connection
) -> None:
    _, products = trees(driver)
    with database:
        database.execute("update catalogue_product set name = 'Äpfel [1*]' where id = 13")
    for search in ["äpfel", "ÄPFEL [1*]", "*"]:
        products.filter(search)
        assert products.row_ids() == ["13"]
    products.filter("pears")
    assert "Nothing matches" in products.host.text


def test_is_refused_a_name_that_is_taken(driver: WebDriver, database: Connection) -> None:
    categories, _ = trees(driver)
    lighting = category_named(database, "Lighting")
    names = names_in(database, lighting)
    categories.create(lighting, "lamps")
    assert categories.error() == "There is already a “lamps” here."
    assert names_in(database, lighting) == names


def test_is_refused_a_price_that_is_too_long(driver: WebDriver, database: Connection) -> None:
    _, products = trees(driver)
    price = "select price from catalogue_product where id = 999999"
    before = column(database, price)
    products.edit_cell(999999, "price", 123456789)
    assert "no more than 8 digits" in products.error()
    assert column(database, price) == before


def test_adds_a_product_through_the_wizard(driver: WebDriver, database: Connection) -> None:
    categories, products = trees(driver)
    storage = category_named(database, "Storage")
    categories.select(storage)
    categories.create(storage, "Sea chests")
    chests = category_named(database, "Sea chests")
    driver.find_element(By.ID, "new-product").click()

    wizard = WizardHarness.find(driver)
    wizard.fill({"name": "Oak sea chest", "category": chests, "price": 249.5})
    wizard.next()
    variants = FormsetHarness.find(driver)
    variants.fill(0, {"name": "Small", "stock": 3})
    variants.add({"name": "small", "stock": 4})
    wizard.next()
    wizard.finish()
    assert wizard.field_errors() == {"variants-1-name": "There is already a “small” here."}
    assert products_in(database, chests) == []

    variants.fill(1, {"name": "Large"})
    wizard.next()
    wizard.finish()
    [id] = products_in(database, chests)
    sql = "select name, price, stock from catalogue_product where id = ?"
    assert database.execute(sql, [id]).fetchall() == [("Oak sea chest", 249.5, 7)]
    sql = "select name, stock from catalogue_variant where product_id = ? order by id"
    assert database.execute(sql, [id]).fetchall() == [("Small", 3), ("Large", 4)]
    assert products.row_ids()[0] == str(id)
    assert driver.find_element(By.ID, "created").text == "“Oak sea chest” was created."


def test_refuses_a_change_with_no_csrf_token(url: str, database: Connection) -> None:
    body = json.dumps({"changes": [{"id": 5, "op": "remove", "to": None}]}).encode()
    with pytest.raises(HTTPError, match="403"):
        urlopen(Request(f"{url}/api/products", body, {"Content-Type": "application/json"}))
    assert column(database, "select deleted from catalogue_product where id = 5") == [0]
