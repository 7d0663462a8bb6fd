"""What one engine has cost, and what it has contributed."""

from dataclasses import dataclass, field

from maxsat.search.bounds import Event, Improvement, LowerBound
from maxsat.stats import Stats


@dataclass
class Account:
    time: float = 0
    models: int = 0
    bounds: int = 0
    stats: list[Stats] = field(default_factory=list)
    """One for each process that has run it."""

    def credit(self, news: Event) -> None:
        self.models += isinstance(news, Improvement)
        self.bounds += isinstance(news, LowerBound)

    def summary(self) -> dict[str, float]:
        counts = {name: int(sum(s[name] for s in self.stats)) for name in ("cores", "conflicts")}
        return {"time": round(self.time, 4), "models": self.models, "bounds": self.bounds} | counts
