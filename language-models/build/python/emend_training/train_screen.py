"""Trains the screen on the lessons in a folder, and leaves screen.pt there."""

import sys
from pathlib import Path

import torch

from .course import run_course
from .lessons import in_batches, read_records
from .screen import Screen

PIECES_PER_BATCH = 2048
RATES = {"embeddings": 6e-3, "others": 2e-3}


def main(folder: Path) -> None:
    torch.manual_seed(0)
    torch.set_num_threads(1)
    model = Screen()
    model.load_pretrained()
    others = [weights for name, weights in model.named_parameters() if not name.startswith("embeddings")]
    groups = [
        {"params": [model.embeddings.weight], "lr": RATES["embeddings"]},
        {"params": others, "lr": RATES["others"]},
    ]
    optimizer = torch.optim.AdamW(groups, weight_decay=0, fused=True)
    drill, practice = (
        in_batches(read_records(folder / f"screen-{name}.bin"), PIECES_PER_BATCH, 0) for name in ("drill", "practice")
    )
    run_course(model, model.loss, optimizer, drill, practice, folder / "screen.pt")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
