"""What the endpoints do when two people save, or one save arrives twice."""

import json
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from sqlite3 import Connection
from urllib.error import HTTPError
from urllib.request import Request, urlopen
from uuid import uuid4

import pytest

Post = Callable[..., tuple[int, dict]]
TOKEN = "t" * 32


@pytest.fixture
def post(url: str) -> Post:
    def send(path: str, *changes: dict, key: str = "") -> tuple[int, dict]:
        headers = {"Cookie": f"csrftoken={TOKEN}", "X-CSRFToken": TOKEN}
        headers |= {"Content-Type": "application/json", "Idempotency-Key": key or uuid4().hex}
        body = json.dumps({"changes": changes}).encode()
        try:
            with urlopen(Request(f"{url}/api/{path}", body, headers)) as reply:
                return reply.status, json.load(reply)
        except HTTPError as error:
            return error.code, json.load(error)

    return send


def change(op: str, id: object, seen: dict | None, to: dict | None) -> dict:
    """Its `index` and `before` are wrong, as they may be under a sort."""
    rest = {"parent": None, "index": 999, "before": None, "label": ""}
    return {"id": id, "op": op, "from": seen and rest | seen, "to": to and rest | to}


def edit(id: int, key: str, seen: object, value: object) -> dict:
    return change("update", id, {"fields": {key: seen}}, {"fields": {key: value}})


def stored(database: Connection, id: int, field: str) -> object:
    return database.execute(f"select {field} from catalogue_product where id = {id}").fetchone()[0]


def create(post: Post, label: str, parent: int = 10, key: str = "") -> int:
    new = change("create", "new:1", None, {"parent": parent, "label": label})
    return post("categories", new, key=key)[1]["ids"]["new:1"]


def test_refuses_an_edit_of_a_cell_that_has_changed(post: Post, database: Connection) -> None:
    first = stored(database, 21, "price")
    status, reply = post("products", edit(21, "price", first, 100.1))
    assert (status, reply["items"][0]["price"]) == (200, "100.10")
    assert post("products", edit(21, "price", 100.1, 200))[0] == 200

    other = edit(22, "available", stored(database, 22, "available"), "2030-01-01")
    status, reply = post("products", other, edit(21, "price", 100.1, first))
    assert (status, [(it["id"], it["price"]) for it in reply["current"]]) == (409, [(21, "200.00")])
    assert stored(database, 21, "price") == 200
    assert stored(database, 22, "available") != "2030-01-01"
    assert post("products", other)[0] == 200


def test_refuses_a_stale_rename_move_or_removal(post: Post) -> None:
    id = create(post, "Awls")
    rename = change("update", id, {"label": "Awls"}, {"label": "Bradawls"})
    move = change("move", id, {"parent": 10, "label": "Awls"}, {"parent": 9})
    assert [post("categories", it)[0] for it in (rename, move)] == [200, 200]
    for stale in rename, move, change("remove", id, {"parent": 9, "label": "Awls"}, None):
        status, reply = post("categories", stale)
        [current] = reply["current"]
        assert (status, current["label"], current["parent"]) == (409, "Bradawls", 9)


def test_applies_a_key_once_and_repeats_its_reply(post: Post, database: Connection) -> None:
    with ThreadPoolExecutor() as pool:
        ids = set(pool.map(lambda _: create(post, "Vices", key="vices"), range(4)))
    rows = database.execute("select id from catalogue_category where name = 'Vices'")
    assert [id for (id,) in rows] == list(ids)


def test_takes_saves_at_the_same_moment(post: Post, database: Connection) -> None:
    edits = [edit(id, "stock", stored(database, id, "stock"), 777) for id in range(31, 39)]
    with ThreadPoolExecutor(8) as pool:
        assert [status for status, _ in pool.map(lambda it: post("products", it), edits)] == [
            200
        ] * 8


def test_refuses_changes_in_a_removed_category(post: Post, database: Connection) -> None:
    id = create(post, "Planes")
    with database:
        database.execute(f"update catalogue_product set category_id = {id} where id = 41")
    removal = change("remove", id, {"parent": 10, "label": "Planes"}, None)
    assert [post("categories", removal)[0] for _ in range(2)] == [200, 409]
    restock = edit(41, "stock", stored(database, 41, "stock"), 777)
    assert post("products", restock) == (409, {"message": "Someone has removed this."})

    # A restore keeps the stored name and place, and does no harm if someone was quicker.
    for _ in range(2):
        [item] = post("categories", change("restore", id, None, {"label": "Old"}))[1]["items"]
        assert (item["label"], item["parent"]) == ("Planes", 10)
    assert post("products", restock)[0] == 200
