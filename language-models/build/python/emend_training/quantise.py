"""Rounds weights to whole numbers."""

from dataclasses import dataclass
from pathlib import Path

import torch
from torch import Tensor, nn

from .lessons import PAD, in_batches, read_records, stack
from .precision import PRODUCTS
from .reader import Reader

CALIBRATION = {"batches": 16, "pieces": 768}
ROWS_PER_BLOCK = 64
# Added to the inputs' variances, as a share of their mean, so that the calibration is not trusted too far.
DAMPING = 0.05


@dataclass
class Inputs:
    """What a linear layer was seen to get: the largest value of each input, and the sums of their products."""

    largest: Tensor
    products: Tensor


def observed_inputs(model: Reader, lessons: Path) -> dict[nn.Module, Inputs]:
    seen: dict[nn.Module, Inputs] = {}

    def note(layer: nn.Module, given: tuple[Tensor]) -> None:
        values = given[0].flatten(0, -2)[batch.pieces.flatten() != PAD].to(PRODUCTS)
        inputs = seen.setdefault(layer, Inputs(torch.zeros(()), torch.zeros(())))
        inputs.largest = torch.maximum(inputs.largest, values.abs().amax(0).float())
        inputs.products = inputs.products + (values.T @ values).float()

    hooks = [layer.register_forward_pre_hook(note) for layer in model.modules() if isinstance(layer, nn.Linear)]
    for records in in_batches(read_records(lessons), CALIBRATION["pieces"], 0)[: CALIBRATION["batches"]]:
        batch = stack(records)
        model(batch)
    for hook in hooks:
        hook.remove()
    return seen


def nearest(weights: Tensor, levels: int) -> tuple[Tensor, Tensor]:
    """Whole numbers, and the scale of each column."""
    scales = weights.abs().amax(-2, keepdim=True).clamp(min=1e-8) / levels
    return (weights / scales).round().to(torch.int8), scales.squeeze(-2)


def compensated(weights: Tensor, levels: int, products: Tensor) -> tuple[Tensor, Tensor]:
    """The same, with each row's error made up for in the rows of correlated inputs (GPTQ, Frantar et al.)."""
    scales = nearest(weights, levels)[1]
    steps = weights / scales
    damped = products + torch.diag(DAMPING * (products.diag() + products.diag().mean()))
    spread = torch.linalg.cholesky(torch.cholesky_inverse(torch.linalg.cholesky(damped)), upper=True)
    rounded = torch.empty_like(steps)
    for start in range(0, len(steps), ROWS_PER_BLOCK):
        end = start + ROWS_PER_BLOCK
        errors = torch.empty_like(steps[start:end])
        for row in range(start, end):
            rounded[row] = steps[row].round().clamp(-levels, levels)
            errors[row - start] = (steps[row] - rounded[row]) / spread[row, row]
            steps[row + 1 : end] -= spread[row, row + 1 : end, None] * errors[row - start]
        steps[end:] -= spread[start:end, end:].T @ errors
    return rounded.to(torch.int8), scales
