"""Fits the model that turns an arc's features into the probability that it is right.

  fit_select MODE ROWS            writes language-models/select/MODE.json
  fit_select MODE ROWS measure    prints cross-validated figures, with each scorer left out in turn
"""

import json
import re
import sys
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn import functional

from .measures import summary
from .rows import Rows, read_rows

MODELS = Path(__file__).parents[3]
HIDDEN = 48
EPOCHS = 14
BATCH = 512
RATE, DECAY = 1e-2, 0.05
FOLDS = 3
SCORERS = {
    "the reader": "reader|isRead",
    "the parser": "suspected|rule:|tag:|handicap|doubt|reach|clause|hasSubject|opensPlainly|isEmbedded|inBestTree|isParsed|grammarGain|.*Parses|strain",
    "the trigrams": "ngramGain|contextGain|channel|.*Follows|.*Leads",
    "the vocabulary": "familiar|wellKnown|seen|rare|obscure|jargon|name|acronym",
}


class Model(nn.Module):
    """One hidden layer beside a linear model. Features are squashed, so that none can run away with the result."""

    def __init__(self, features: NDArray[np.float32]) -> None:
        super().__init__()
        spread = np.sqrt((features**2).sum(0) / np.maximum((features != 0).sum(0), 1))
        self.scales = torch.from_numpy(np.maximum(spread, 1)).float()
        self.means = torch.asinh(torch.from_numpy(features) / self.scales).mean(0)
        self.first = nn.Linear(len(spread), 1 + HIDDEN)
        self.second = nn.Linear(HIDDEN, 1)
        nn.init.constant_(self.second.bias, -4)

    def forward(self, features: Tensor) -> Tensor:
        sums = 2 * self.first(torch.asinh(features / self.scales) - self.means)
        odds: Tensor = sums[:, 0] + self.second(functional.softplus(sums[:, 1:]))[:, 0]
        return odds

    def to_json(self, names: list[str]) -> str:
        """In the form that prose/select/model.ts reads."""

        def line(numbers: Tensor) -> str:
            return json.dumps([round(number, 4) for number in numbers.tolist()], separators=(",", ":"))

        weights = 2 * self.first.weight.T
        biases = 2 * self.first.bias - self.means @ weights + functional.pad(self.second.bias, (0, HIDDEN))
        features = (f'"{name}": {line(torch.cat([scale[None], row]))}' for name, scale, row in zip(names, self.scales, weights, strict=True))
        listed = ",\n".join(features)
        return f'{{\n"biases": {line(biases)},\n"outputs": {line(self.second.weight[0])},\n"features": {{\n{listed}\n}}\n}}\n'


def fit(features: NDArray[np.float32], right: NDArray[np.bool_], weights: NDArray[np.float64]) -> Model:
    torch.manual_seed(0)
    model = Model(features)
    inputs, targets, importance = torch.from_numpy(features), torch.from_numpy(right).float(), torch.from_numpy(weights).float()
    optimizer = torch.optim.AdamW(model.parameters(), RATE, weight_decay=DECAY, fused=True)
    steps = len(inputs) // BATCH
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimizer, RATE, total_steps=EPOCHS * steps, pct_start=0.1)
    for _ in range(EPOCHS):
        for batch in torch.randperm(len(inputs))[: steps * BATCH].split_with_sizes([BATCH] * steps):
            torch.autograd.backward(functional.binary_cross_entropy_with_logits(model(inputs[batch]), targets[batch], importance[batch]))
            optimizer.step()
            schedule.step()
            optimizer.zero_grad()
    return model


def cross_validated(rows: Rows, without: str = "$^") -> NDArray[np.float64]:
    features = rows.features * np.array([not re.match(without, name) for name in rows.names], np.float32)
    folds, probabilities = rows.folds(FOLDS), np.zeros(len(features))
    for fold in range(FOLDS):
        model = fit(features[folds != fold], rows.right[folds != fold], rows.weights[folds != fold])
        probabilities[folds == fold] = model(torch.from_numpy(features[folds == fold])).sigmoid().detach().numpy()
    return probabilities


def main(mode: str, path: Path, measure: bool) -> None:
    torch.set_num_threads(1)
    rows = read_rows(path)
    if not measure:
        (MODELS / f"select/{mode}.json").write_text(fit(rows.features, rows.right, rows.weights).to_json(rows.names))
        return
    print(f"All scorers:\n{summary(rows, cross_validated(rows))}")
    for scorer, names in SCORERS.items():
        print(f"Without {scorer}:\n{summary(rows, cross_validated(rows, names))}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]), "measure" in sys.argv[3:])
