"""Where the workflow's own files are: in the checkout, or bundled into an installed wheel."""

from pathlib import Path

PACKAGE_DIR = Path(__file__).resolve().parents[1]
_BUNDLED = PACKAGE_DIR / "bundled"
_ROOT = _BUNDLED if _BUNDLED.is_dir() else PACKAGE_DIR.parents[1]

SNAKEFILE = _ROOT / "Snakefile"
CONFIG_DIR = _ROOT / "config"
SCHEMA_DIR = _ROOT / "workflow" / "schemas"
PROFILE_DIR = _ROOT / "workflow" / "profiles"
