"""Takes out the attention heads and hidden units that the reader needs least, which makes it smaller and faster."""

from dataclasses import dataclass

import torch
from torch import Tensor, nn

from .lessons import PAD, Record, stack
from .precision import PRODUCTS
from .reader import HEAD_WIDTH, Reader

KEPT_SHARES = {"merge": 0.72, "down": 0.5}
# Widths are multiples of this, which suits the integer kernels.
BLOCK = 64
# Added to the inputs' variances, as a share of them, so that the sample is not trusted too far.
DAMPING = 0.05


@dataclass
class Usage:
    """Of a linear layer's inputs: the sums of their products, with a constant last, and what the loss owes to each."""

    products: Tensor
    importance: Tensor


def pruned_state(model: Reader, batches: list[list[Record]]) -> dict[str, Tensor]:
    usage, state = usage_of(model, batches), model.state_dict()
    for name, source, copies in (("merge", "qkv", 3), ("down", "up", 1)):
        layers = [usage[f"layers.{depth}.{name}"] for depth in range(len(model.layers))]
        least = torch.cat([layer.importance for layer in layers]).quantile(1 - KEPT_SHARES[name])
        for depth, layer in enumerate(layers):
            count = max(2, round(int((layer.importance > least).sum()) / BLOCK)) * BLOCK
            kept = layer.importance.argsort(descending=True, stable=True)[:count].sort().values
            for kind in ("weight", "bias"):
                key = f"layers.{depth}.{source}.{kind}"
                state[key] = state[key].unflatten(0, (copies, -1))[:, kept].flatten(0, 1)
            weight, bias = (f"layers.{depth}.{name}.{kind}" for kind in ("weight", "bias"))
            state[weight], state[bias] = refitted(state[weight], state[bias], kept, layer.products)
    return state


def usage_of(model: Reader, batches: list[list[Record]]) -> dict[str, Usage]:
    """An input's importance is the square of what each sentence's loss would change by, were it held at its mean."""
    names = {layer: name for name, layer in model.named_modules() if name.endswith(tuple(KEPT_SHARES))}
    usage = {name: Usage(torch.zeros(()), torch.zeros(())) for name in names.values()}

    def note(layer: nn.Module, given: tuple[Tensor]) -> None:
        own, inputs = usage[names[layer]], given[0].detach().to(PRODUCTS)
        values = inputs[batch.pieces != PAD]
        extended = nn.functional.pad(values, (0, 1), value=1)
        own.products = own.products + (extended.T @ extended).float()
        together = HEAD_WIDTH if names[layer].endswith("merge") else 1

        def weigh(gradient: Tensor) -> None:
            changes = ((inputs - values.mean(0)) * gradient).float().sum(1).unflatten(1, (-1, together)).sum(2)
            own.importance = own.importance + changes.square().sum(0).repeat_interleave(together)

        given[0].register_hook(weigh)

    model.requires_grad_(False).input_norm.requires_grad_(True)
    for layer in names:
        layer.register_forward_pre_hook(note)
    for records in batches:
        batch = stack(records)
        torch.autograd.backward(model.loss(batch))
    return usage


def refitted(weight: Tensor, bias: Tensor, kept: Tensor, products: Tensor) -> tuple[Tensor, Tensor]:
    """The kept inputs take over the work of the others, by least squares."""
    whole = torch.cat([weight, bias[:, None]], 1).double()
    kept = torch.cat([kept, torch.tensor([weight.shape[1]])])
    among = products[kept][:, kept].double()
    lost = products[kept].double() @ whole.index_fill(1, kept, 0).T
    fitted = (whole[:, kept] + torch.linalg.solve(among + torch.diag(DAMPING * among.diag()), lost).T).float()
    return fitted[:, :-1].contiguous(), fitted[:, -1].contiguous()
