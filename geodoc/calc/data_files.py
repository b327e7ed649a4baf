"""A project's data files, each read once however many sections name it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from geodoc.calc import table_files, table_names
from geodoc.calc.declarations import DataFile, Declarations, Declared
from geodoc.calc.own_declarations import declarations_of
from geodoc.fielddata.any_table import AnyTable, read_any_table
from geodoc.fielddata.finding import read_table
from geodoc.fielddata.source import Source, read_source
from geodoc.fielddata.table import FieldTable
from geodoc.project.methods import OwnMethod
from geodoc.project.tables import DataTable
from geodoc.project.tree import Node

_IN_WORDS = {"depth": "z", "time": "t", "dial": "R"}


class DataFiles:
    def __init__(self, methods: Mapping[str, Declarations]) -> None:
        self._methods = methods
        self._of_columns: dict[tuple[Source, frozenset[str]], AnyTable] = {}
        self._own: dict[tuple[AnyTable, frozenset[str]], DataTable] = {}
        self.behind: dict[Node, FieldTable] = {}  # the file of each `cases` and `layers` that names one
        self._tables: dict[tuple[Source, str], FieldTable] = {}

    def read(self, node: Node, declared: DataFile) -> FieldTable:
        layout = declared.layout
        roles = {name: role.name for role in layout.roles for name in (role.name, role.name.replace("_", ""))}
        source = read_source(node, roles | {w: r for w, r in _IN_WORDS.items() if r in roles})
        if (source, layout.about) not in self._tables:
            self._tables[source, layout.about] = read_table(source, layout)
        return self._tables[source, layout.about]

    def cases(self, node: Node, methods: list[str | OwnMethod], own: set[str]) -> list[Node]:
        """Reads a row for each case of a section with these methods, whose steps read the names `own`."""
        declared: dict[str, Declared | None] = dict.fromkeys(sorted(own))
        for method in methods:
            found = self._methods.get(method) if isinstance(method, str) else declarations_of(method)
            declared |= found.declared if found else {}
        table = read_any_table(read_source(node), table_names.naming_of_cases(declared))
        self.behind[node] = table.file
        return table_files.as_cases(table, declared)

    def layers(self, node: Node, own: Iterable[str]) -> list[Node]:
        table = read_any_table(read_source(node), table_names.naming_of_layers(own))
        self.behind[node] = table.file
        return table_files.as_layers(table)

    def table(
        self, of: DataTable, node: Node, used: frozenset[str], derived: frozenset[str]
    ) -> tuple[DataTable, FieldTable]:
        """Reads a table of the author's, for steps that use these names."""
        source = read_source(node, None, "title", "source")
        if (source, used) not in self._of_columns:
            self._of_columns[source, used] = read_any_table(source, table_names.naming_of_columns(used))
        table = self._of_columns[source, used]
        if (table, derived) not in self._own:
            self._own[table, derived] = table_files.as_table(table, of, derived)
        return self._own[table, derived], table.file
