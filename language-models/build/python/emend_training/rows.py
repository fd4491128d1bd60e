"""Reads the rows that prose/rows.ts writes, and weighs them so that together they look like what Emend is run on."""

import json
import zlib
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

LABELS = Path(__file__).parents[2] / "prose/labels.tsv"

# For each source of mistakes: the sound text that it belongs with, and its mistakes to a thousand words of that.
RATES = {
    "proofread": ("technical", 6.4),
    "corrected": ("technical", 0.6),
    "planted-technical": ("technical", 0.8),
    "planted": ("general", 10.0),
    "careless": ("general", 70.0),
    "misspelt": ("general", 70.0),
    "hyphens": ("general", 6.0),
    "misheard": ("general", 2.0),
    "slipped": ("general", 75.0),
}
SOUND = {"documentation": "technical", "comments": "technical", "general": "general"}
# Technical text is what Emend is for, and its few mistakes must not be drowned out by those planted in other text.
EMPHASIS = {"technical": 3.0, "general": 1.0}
# A scan and a transcript are sound but for what was planted, and stand for themselves.
WHOLE, WHOLE_WEIGHT = ("scanned", "heard"), 3.0
# A later round follows only a fix that was taken, and so is rarer than its sentence.
LATER_ROUND_WEIGHT = 0.6
LEAST_SLIPS_PER_RULE = 80
CONTEXT_LETTERS = 10


@dataclass
class Rows:
    names: list[str]
    features: NDArray[np.float32]
    right: NDArray[np.bool_]
    weights: NDArray[np.float64]
    # The round of each row, as an index into `rounds`, which keep their rows as they were read.
    of_round: NDArray[np.int64]
    rounds: list[dict[str, Any]]
    # Rows that start at the same token of the same round share a number. At most one of them is taken.
    places: NDArray[np.int64]

    def folds(self, count: int) -> NDArray[np.int64]:
        """A project stays in one fold. General text has no projects, and goes by sentence."""
        keys = [case["sentence"][:12] if case["project"] == "general" else case["project"] for case in self.rounds]
        return np.array([zlib.crc32(key.encode()) % count for key in keys])[self.of_round]


def read_labels() -> dict[str, bool]:
    """Text that is taken to be sound holds mistakes too. These are the doubtful arcs there, model-labelled."""
    lines = [line.split("\t") for line in LABELS.read_text().splitlines() if not line.startswith("#")]
    return {arc: label == "right" for arc, label in lines}


def fix_of(case: dict[str, Any], row: dict[str, Any]) -> tuple[str, str]:
    return case["sentence"][max(0, row["from"] - CONTEXT_LETTERS) : row["to"] + CONTEXT_LETTERS], row["text"]


def is_optional(row: dict[str, Any]) -> bool:
    """Writers often leave out an article or a single hyphen on purpose, so only an author's own correction counts."""
    rule: str = row["rule"]
    return rule == "grammar/missing-determiner" or (rule == "spelling/hyphen" and row["text"].count("-") == 1)


def read_rows(path: Path) -> Rows:
    with path.open() as lines:
        rounds = [case for line in lines for case in json.loads(line)]
    words, mistakes = Counter[str](), Counter[str]()
    for case in rounds:
        if case["mended"] == 0:
            words[SOUND.get(case["source"], "")] += case["words"]
            mistakes[case["source"]] += len(case["mistakes"])
    by_source = {
        source: EMPHASIS[sound] * rate / 1000 * words[sound] / max(mistakes[source], 1)
        for source, (sound, rate) in RATES.items()
    }
    by_source |= {source: EMPHASIS[sound] for source, sound in SOUND.items()} | dict.fromkeys(WHOLE, WHOLE_WEIGHT)

    labels = read_labels()
    rows = [(index, row) for index, case in enumerate(rounds) for row in case["rows"]]
    counts = Counter(name for _, row in rows for name in row["features"])
    names = sorted(counts)
    column = {name: at for at, name in enumerate(names)}
    features = np.zeros((len(rows), len(names)), np.float32)
    for at, (_, row) in enumerate(rows):
        features[at, [column[name] for name in row["features"]]] = list(row["features"].values())
    # A sentence keeps its own mistakes when another is planted in it.
    labelled = [(index, row) for index, row in rows if labels.get(row["id"]) and not is_optional(row)]
    known = {fix_of(rounds[index], row) for index, row in labelled}
    right = np.array(["mends" in row or fix_of(rounds[index], row) in known for index, row in rows])
    weights = np.array([by_source[case["source"]] * (LATER_ROUND_WEIGHT if case["mended"] else 1) for case in rounds])
    # A rule whose slip has few chances in this text must not pass for one that is seldom right.
    slipped = [
        (at, case["mistakes"][0]) for at, case in enumerate(rounds) if case["source"] == "slipped" and case["mistakes"]
    ]
    by_rule = Counter(rule for _, rule in slipped)
    for at, rule in slipped:
        weights[at] *= max(1, LEAST_SLIPS_PER_RULE / by_rule[rule])
    of_round = np.array([index for index, _ in rows])
    places = np.unique([(index, row["from"]) for index, row in rows], axis=0, return_inverse=True)[1]
    # A well-known misspelling that a commit left standing is an oversight, and says nothing for the word.
    overlooked = (features[:, column["wellKnownMisspelling"]] > 0) & (np.bincount(places, right)[places] == 0)
    row_weights = np.where(np.isin(places, places[overlooked]), 0, weights[of_round])
    return Rows(names, features, right, row_weights, of_round, rounds, places)
