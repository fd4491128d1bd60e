"""What a set of probabilities comes to: the share of mistakes put right first time, against findings in sound text."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .rows import Rows

ALARMS_PER_1000_WORDS = (0.5, 1.0, 2.0)


@dataclass
class Finding:
    confidence: float
    row: dict[str, Any]
    case: dict[str, Any]


def findings(rows: Rows, probabilities: NDArray[np.float64], least: float = 0.05) -> list[Finding]:
    """Of the first rounds: arcs that start at the same place make one finding, with the likeliest as its fix."""
    found, at = [], 0
    for case in rows.rounds:
        own = probabilities[at : at + len(case["rows"])]
        at += len(own)
        if case["mended"] or own.sum() < least:
            continue
        places: dict[int, Finding] = {}
        for index in np.argsort(-own):
            row = case["rows"][index]
            places.setdefault(row["from"], Finding(0, row, case)).confidence += own[index]
        found += [finding for finding in places.values() if finding.confidence >= least]
    return found


def summary(rows: Rows, probabilities: NDArray[np.float64]) -> str:
    found = findings(rows, probabilities)
    first = [case for case in rows.rounds if case["mended"] == 0]
    words = sum(case["words"] for case in first if case["source"] == "documentation")
    alarms = sorted(
        (finding.confidence for finding in found if finding.case["source"] == "documentation"), reverse=True
    )
    wanted = Counter(kind_of(kind) for case in first if case["source"] == "proofread" for kind in case["mistakes"])
    lines = []
    for rate in ALARMS_PER_1000_WORDS:
        threshold = alarms[min(int(rate * words / 1000), len(alarms) - 1)]
        mended = [
            finding.row.get("mends")
            for finding in found
            if finding.confidence >= threshold and finding.case["source"] == "proofread"
        ]
        caught = Counter(kind_of(kind) for kind in mended if kind)
        shares = ", ".join(f"{kind} {caught[kind] / wanted[kind]:.1%}" for kind in ("in context", "non-word"))
        lines.append(f"{rate} findings per 1,000 words, from {threshold:.2f}: {shares}")
    return "\n".join(lines)


def kind_of(kind: str) -> str:
    return kind if kind in ("non-word", "style") else "in context"
