"""The default choice as if it were one encoding, so that it can be checked like one."""

from collections.abc import Iterable

from maxsat.encodings.constraints import encode_constraint
from maxsat.encodings.interface import Clause, Encoding, OneShotSum
from maxsat.encodings.registry import AUTO


class _ChosenSum(OneShotSum):
    def _clauses(self, bound: int) -> Iterable[Clause]:
        guard = self._sink.new_variables(1)
        encode_constraint(self._sink, AUTO, self._literals, self._weights, bound, guard)
        return [(guard,)]


DEFAULT_CHOICE = Encoding(AUTO, "one chosen for each constraint", "weighted", _ChosenSum)
