"""The training loop that the reader and the screen share. It is seeded, and takes up where it was stopped."""

import time
from collections.abc import Callable
from pathlib import Path

import torch
from torch import Tensor, nn

from .lessons import UNSURE, Batch, Record, stack

WARM_UP_STEPS = 60
SECONDS_PER_CHECKPOINT = 300
STEPS_PER_REPORT = 50
# Of the mistakes in the lessons, those that nobody planted or corrected.
UNMARKED_SHARE = 0.04


def surprise(chances: Tensor, labels: Tensor) -> Tensor:
    """The loss at each place, given the model's chance for its label.

    Text that is taken to be sound holds mistakes too. A model that paid in full for finding those would learn to bear
    with whatever writers often get wrong.
    """
    allowed = torch.where(labels == 0, UNMARKED_SHARE + (1 - UNMARKED_SHARE) * chances, chances)
    return -allowed.clamp(min=1e-20).log() * (labels != UNSURE)


def run_course(
    model: nn.Module,
    loss_of: Callable[[Batch], Tensor],
    optimizer: torch.optim.Optimizer,
    drill: list[list[Record]],
    practice: list[list[Record]],
    checkpoint: Path,
) -> None:
    """The rate holds through the drill on planted mistakes, and falls to nothing in the practice on real ones."""
    batches = drill + practice
    rates = [group["lr"] for group in optimizer.param_groups]
    done = 0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        model.load_state_dict(saved["model"])
        optimizer.load_state_dict(saved["optimizer"])
        done = saved["steps"]
    saved_at, losses = time.monotonic(), []
    for step in range(done, len(batches)):
        share = min((step + 1) / WARM_UP_STEPS, 1, (len(batches) - step) / len(practice))
        for group, rate in zip(optimizer.param_groups, rates, strict=True):
            group["lr"] = rate * share
        loss = loss_of(stack(batches[step]))
        torch.autograd.backward(loss)
        nn.utils.clip_grad_norm_(model.parameters(), 1.0, foreach=True)
        optimizer.step()
        optimizer.zero_grad()
        losses.append(loss.item())
        if len(losses) == STEPS_PER_REPORT:
            print(
                f"{time.strftime('%X')} step {step + 1} of {len(batches)}: loss {sum(losses) / len(losses):.4f}",
                flush=True,
            )
            losses = []
        if time.monotonic() - saved_at > SECONDS_PER_CHECKPOINT or step + 1 in (len(drill), len(batches)):
            unfinished = checkpoint.with_suffix(".partial")
            torch.save(
                {"model": model.state_dict(), "optimizer": optimizer.state_dict(), "steps": step + 1}, unfinished
            )
            unfinished.replace(checkpoint)
            saved_at = time.monotonic()
