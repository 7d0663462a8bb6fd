"""What `verify` has to say."""

from dataclasses import dataclass, field


@dataclass
class Findings:
    checked: list[str] = field(default_factory=list)
    unchecked: list[str] = field(default_factory=list)
    differences: list[str] = field(default_factory=list)

    def lines(self) -> list[str]:
        parts = {
            "Checked": self.checked,
            "Not checked": self.unchecked,
            "DIFFERS": self.differences,
        }
        lines = (f"{heading}: {text}" for heading, own in parts.items() for text in own)
        # An archive's names must not be able to add a line of their own.
        return ["".join(c if c.isprintable() else "?" for c in line) for line in lines]
