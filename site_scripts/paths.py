"""Where things are in the checkout."""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
DOCS = ROOT / "docs"
SITE = ROOT / "site"
CACHE = ROOT / "build"
NODE_MODULES = ROOT / "node_modules"
THEME = ROOT / "site_scripts" / "theme"
LANGUAGES = ("id", "en")
LOGO = THEME / "logo.svg"
