"""Paths and shorthands that the tests share. The engine's tests use an invented rulebook."""

import re
from pathlib import Path

import yaml

import c3rules

ROOT = Path(__file__).parent.parent
EXAMPLE = ROOT / "golden_cases" / "example" / "filing.yaml"
INVENTED = Path(__file__).parent / "invented"
TOWN = INVENTED / "golden_cases" / "example" / "filing.yaml"
LOSSES = [10, 20, 30, 40, 50, 60, 70, 80, 90, 100]


def town(runs=(), elections=None, **inputs):
    """A filing for the invented rulebook."""
    named = {f"levy.{name}": value for name, value in inputs.items()}
    return {"inputs": named, "runs": list(runs), "elections": elections or {}}


def levy(filing, version="old", **options):
    return c3rules.run(filing, version, rulebook=INVENTED, **options)


def flat(text):
    """Text without the line breaks that fitted it to a screen."""
    return " ".join(str(text).split())


def rulebook_of(folder, module, text):
    """A rulebook with one module, and one version named `only`."""
    files = {
        "rules/index.yaml": f"format: 1\ntitle: {module}",
        f"rules/{module}.yaml": text,
        "versions/only.yaml": f"format: 1\nid: only\ntitle: Only\nmodules: [{module}]",
    }
    for name, content in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(content)
    return folder


def receipt(file, name="loss", **options):
    """What `inspect` says of one input of the invented rulebook, and its warnings."""
    filing = {"inputs": {f"levy.{name}": {"file": file, **options}}}
    found = c3rules.inspect(filing, rulebook=INVENTED)
    return found.inputs[0], flat(" ".join(found.warnings))


def keys_offered(error):
    """The keys that a refusal prints to leave rows or columns out."""
    found = re.search(r"(skip_\w+: \[.*?\]|range: [A-Z0-9:]+)", flat(error))
    return yaml.safe_load(found[1]) if found else {}
