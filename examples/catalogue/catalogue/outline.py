from collections import defaultdict

from .models import Category


class Outline:
    """The categories that people can see. A few thousand are quick to read for each request."""

    def __init__(self) -> None:
        self.names: dict[int, str] = {}
        self.parents: dict[int, int | None] = {}
        self.children: dict[int | None, list[int]] = defaultdict(list)
        rows = Category.objects.order_by("position", "id")
        for id, parent, name, deleted in rows.values_list("id", "parent", "name", "deleted"):
            self.names[id], self.parents[id] = name, parent
            if not deleted:
                self.children[parent].append(id)
        # What is inside a removed category is not marked, but can no longer be reached.
        self.shown = set(self.below(None))
        self.hidden = self.names.keys() - self.shown

    def below(self, parent: int | None) -> list[int]:
        """The ids at every level below a category."""
        ids = list(self.children[parent])
        for id in ids:
            ids.extend(self.children[id])
        return ids

    def path(self, id: int | None) -> list[int]:
        """The ids from the top level down to a category."""
        return [] if id is None else [*self.path(self.parents[id]), id]
